package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.functional.translate.Callee;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeText;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Scheme;
import org.dual.lang.scoping.Headers;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.Fix;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.FieldDeclaration;
import org.dual.lang.syntax.PlaceType;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What inference found in the root of a program, for editors and for {@code dual types}. */
final class FunctionalFacts implements SourceFacts {
    private static final int LONGEST = 2_000;

    private final FunctionalFiles files;
    private final FileCopy root;
    private final TypeText.Wording wording;
    private final Map<Head, String> typeNames;

    FunctionalFacts(FunctionalFiles files) {
        this.files = files;
        this.root = files.copies.get(0);
        this.wording = files.wording(root);
        this.typeNames = files.typeNames(root);
    }

    @Override
    public Optional<String> detail(EObject declaration, String name) {
        if (declaration instanceof Variable) {
            TypeText text = textAt(declaration, LONGEST);
            return files.notes
                    .type(declaration)
                    .filter(Monotypes::isFunction)
                    .map(type -> listed("(", Lists.<Place, String>map(Monotypes.places(type), text::of), ")") + ": "
                            + text.of(Monotypes.result(type)));
        }
        return schemeOf(declaration, name).map(scheme -> {
            TypeText text = textFor(declaration, name, scheme, LONGEST);
            List<Place> places = Monotypes.places(scheme.type());
            String result = text.of(Monotypes.result(scheme.type()));
            if (declaration instanceof XtorDeclaration xtor) {
                List<String> fields = Lists.map(places, text::of);
                boolean destructor = ((DataDeclaration) xtor.eContainer()).isCodata();
                return listed(
                        "(",
                        destructor ? Lists.append(fields.subList(1, fields.size()), "out " + result) : fields,
                        ")");
            }
            List<String> parameters = new ArrayList<>();
            for (Place place : places) {
                parameters.add(parameterName(declaration, parameters.size()) + ": " + text.of(place));
            }
            return listed("[", Lists.map(scheme.variables(), text::of), "]") + listed("(", parameters, ")") + ": "
                    + result;
        });
    }

    private static String parameterName(EObject declaration, int index) {
        return declaration instanceof DefDeclaration def
                ? def.getParameters().get(index).getName()
                : "x";
    }

    private static String listed(String open, List<String> items, String close) {
        return items.isEmpty() ? "" : open + String.join(", ", items) + close;
    }

    @Override
    public Optional<String> typeOf(EObject node) {
        if (node instanceof DefDeclaration || node instanceof XtorDeclaration) {
            return schemeOf(node, "")
                    .map(scheme -> textFor(node, "", scheme, Integer.MAX_VALUE).of(valueOf(scheme.type())));
        }
        return files.notes.type(node).filter(type -> !type.isWrong()).map(type -> textAt(node, LONGEST)
                .of(type));
    }

    /** What has no parameters is used as its value. */
    static Monotype valueOf(Monotype function) {
        return Monotypes.places(function).isEmpty() ? Monotypes.result(function) : function;
    }

    @Override
    public Optional<DataDeclaration> declarationOfType(EObject node) {
        Object head = files.notes.type(node).map(Monotype::former).orElse(null);
        for (FileCopy copy : head instanceof Connective ? files.copies : List.<FileCopy>of()) {
            for (DataDeclaration data : EcoreUtil2.typeSelect(copy.file.getDeclarations(), DataDeclaration.class)) {
                if (head
                        == (copy.functional
                                ? copy.heads.get(data)
                                : files.host.facts().head(data).orElse(null))) {
                    return Optional.of(data);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Integer> arityOf(EObject node) {
        return files.notes.type(node).filter(Monotypes::isFunction).map(type -> Monotypes.places(type)
                .size());
    }

    @Override
    public Optional<String> strategyOf(EObject place) {
        if (place instanceof FieldDeclaration field && !field.isOut() && files.declare(field.eContainer())) {
            return field.getType() instanceof PlaceType written
                    ? Optional.of(
                            "by " + Headers.discipline(written.getStrategy()).strategy())
                    : Optional.of(words(files.copyOf(field.eContainer(), null).strategy));
        }
        return files.notes
                .strategy(place)
                .map(Monotype::former)
                .filter(Discipline.class::isInstance)
                .map(Discipline.class::cast)
                .map(this::words);
    }

    private String words(Discipline strategy) {
        boolean chosen =
                strategy == root.strategy && Headers.strategyOf(root.file).isEmpty();
        return chosen ? "by the strategy of the file's user" : "by " + strategy.strategy();
    }

    @Override
    public Optional<Integer> tupleSizeOf(EObject node) {
        return files.notes.type(node).flatMap(Usages::tupleSize);
    }

    @Override
    public boolean mayBeBool(EObject node) {
        return files.notes
                .type(node)
                .map(type -> type.isOpen() || type.isWrong() || type.former() == Monotypes.BOOL.former())
                .orElse(true);
    }

    @Override
    public boolean canUse(EObject declaration) {
        if (FileCopy.fileOf(declaration) == null || files.declare(declaration)) {
            return true;
        }
        return declaration instanceof TypeTarget type
                ? files.host
                        .facts()
                        .head(type)
                        .filter(head -> files.foreign.obstacleIn(head, type).isEmpty())
                        .isPresent()
                : schemeOf(declaration, "").isPresent();
    }

    @Override
    public synchronized Usage usageAt(EObject place, EObject declaration, String name) {
        Usages usages = new Usages(files.notes.type(place));
        if (declaration instanceof Variable) {
            return usages.ofVariable(files.notes.type(declaration));
        }
        Optional<Scheme> scheme = schemeOf(declaration, name);
        if (scheme.isEmpty()) {
            return new Usage(
                    Usage.Match.FITS,
                    declaration instanceof DefDeclaration def
                            ? def.getParameters().size()
                            : 0);
        }
        return declaration.eContainer() instanceof DataDeclaration data && data.isCodata()
                ? usages.ofDestructor(scheme.get())
                : usages.ofFunction(scheme.get());
    }

    @Override
    public List<Fix.Edit> unwrittenSignature(DefDeclaration definition) {
        return inferred(definition)
                .map(callee -> new SignatureEdits(definition, callee, textAt(definition, Integer.MAX_VALUE)).all())
                .orElse(List.of());
    }

    @Override
    public boolean canWriteSignature(DefDeclaration definition) {
        return inferred(definition)
                .filter(callee -> {
                    TopDefinition top = around(definition);
                    Set<Monotype> named = new HashSet<>(callee.scheme.variables());
                    named.addAll(top.variables.rigid.values());
                    return top.sound
                            && named.containsAll(callee.type.variables())
                            && !hasPart(
                                    callee.type,
                                    part -> part.former() instanceof Head head && !typeNames.containsKey(head));
                })
                .isPresent();
    }

    /** Of a definition that leaves part of its type to inference, if that has found one that can be read. */
    private Optional<Callee> inferred(DefDeclaration definition) {
        return Optional.ofNullable(around(definition))
                .filter(top -> definition.getResult() != null && !TopDefinition.isFullyTyped(definition))
                .map(top -> top.syntax == definition ? top.callee : files.notes.locals.get(definition))
                .filter(callee -> callee.scheme != null && callee.type != null)
                .filter(callee -> !callee.type.isLargerThan(LONGEST) && !hasPart(callee.type, Monotype::isWrong));
    }

    private static boolean hasPart(Monotype type, Predicate<Monotype> sought) {
        return sought.test(type) || type.parts().stream().anyMatch(part -> hasPart(part, sought));
    }

    /** As a function. A declaration of System CD has one if it reads back. */
    private Optional<Scheme> schemeOf(EObject declaration, String name) {
        Facts facts = files.host.facts();
        if (declaration instanceof XtorDeclaration xtor) {
            return facts.xtorNamed(xtor, root.file, name)
                    .flatMap(found -> files.foreign.of(found).scheme());
        }
        if (!(declaration instanceof DefDeclaration def)) {
            return Optional.empty();
        }
        if (FileCopy.fileOf(def) != null && !files.declare(def)) {
            return facts.signatures(def).stream()
                    .findFirst()
                    .flatMap(signature -> files.foreign.of(signature).scheme());
        }
        Callee callee = FileCopy.fileOf(def) == null
                ? files.notes.locals.get(def)
                : files.copyNamed(def, root.file, name).definitions.get(def).callee;
        return Optional.ofNullable(callee).filter(known -> known.type != null).map(known -> known.scheme);
    }

    /** A writer that calls the variables of a declaration as it does. */
    private TypeText textFor(EObject declaration, String name, Scheme scheme, int longest) {
        if (declaration instanceof DefDeclaration def && (FileCopy.fileOf(def) == null || files.declare(def))) {
            TopDefinition top = FileCopy.fileOf(def) == null
                    ? around(def)
                    : files.copyNamed(def, root.file, name).definitions.get(def);
            return new TypeText(wording, top.names, longest);
        }
        List<TypeVariable> written = declaration instanceof DefDeclaration def
                ? def.getTypeParameters()
                : ((DataDeclaration) declaration.eContainer()).getTypeParameters();
        Map<Monotype, TypeVar> names = new HashMap<>();
        for (int i = 0; i < written.size() && i < scheme.variables().size(); i++) {
            names.put(scheme.variables().get(i), WrittenTypes.variable(written.get(i)));
        }
        return new TypeText(wording, names, longest);
    }

    private TypeText textAt(EObject node, int longest) {
        TopDefinition top = around(node);
        return new TypeText(wording, top == null ? Map.of() : top.names, longest);
    }

    /** Null outside the root's definitions. */
    private TopDefinition around(EObject node) {
        EObject top = node;
        while (top != null && !(top.eContainer() instanceof SourceFile)) {
            top = top.eContainer();
        }
        return top instanceof DefDeclaration def ? root.definitions.get(def) : null;
    }
}

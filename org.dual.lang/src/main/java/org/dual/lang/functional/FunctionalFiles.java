package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.translate.Callee;
import org.dual.lang.functional.translate.EntryPoint;
import org.dual.lang.functional.translate.Translation;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.ReadBack;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.functional.types.TypeText;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Solver;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Guests;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** The functional files of a program, checked and translated. */
public final class FunctionalFiles implements Guests {
    private static final int MOST_EXPLOSIONS = 3;

    final List<FileCopy> copies;
    final DeclaredTypes types = new DeclaredTypes(this);
    final Foreign foreign = new Foreign(this);
    /** What editors may ask about the root. */
    final Notes notes = new Notes();

    Host host;
    Translation translation;

    private final Map<SourceFile, List<FileCopy>> byFile = new HashMap<>();
    private final Set<SourceFile> functional = new HashSet<>();
    private int explosions;

    /** The strategy is that of the root, if it is generic. */
    public FunctionalFiles(SourceFile root, Discipline strategy) {
        copies = FileCopy.reachedFrom(root, strategy);
        for (FileCopy copy : copies) {
            byFile.computeIfAbsent(copy.file, unseen -> new ArrayList<>()).add(copy);
            if (copy.functional) {
                functional.add(copy.file);
            }
        }
    }

    List<FileCopy> functionalCopies() {
        return copies.stream().filter(copy -> copy.functional).toList();
    }

    @Override
    public boolean declare(EObject declaration) {
        return functional.contains(FileCopy.fileOf(declaration));
    }

    @Override
    public void meet(Host met) {
        host = met;
        functionalCopies().forEach(types::declareConnectives);
    }

    @Override
    public void check() {
        List<FileCopy> all = functionalCopies();
        translation = new Translation(
                host.facts(), FileScope.of(all.get(0).file).support().orElseThrow());
        all.forEach(types::complete);
        List<TopDefinition> definitions = new ArrayList<>();
        for (FileCopy copy : all) {
            for (DefDeclaration syntax : EcoreUtil2.typeSelect(copy.file.getDeclarations(), DefDeclaration.class)) {
                definitions.add(new TopDefinition(copy, syntax));
                copy.definitions.put(syntax, Lists.last(definitions));
            }
        }
        for (TopDefinition definition : definitions) {
            if (definition.isFullyTyped()) {
                guard(List.of(definition), () -> new GroupInference(this, List.of(definition)).declare());
            }
        }
        for (Cycles.Component<TopDefinition> group : Cycles.inDependencyOrder(definitions, this::inferredCallees)) {
            Cancellation.check();
            guard(group.members(), () -> new GroupInference(this, group.members()).check());
        }
    }

    /** The definitions whose types must be inferred before a definition's own, or with it. */
    private Set<TopDefinition> inferredCallees(TopDefinition caller) {
        Set<TopDefinition> callees = new LinkedHashSet<>();
        for (TreeIterator<EObject> nodes = caller.syntax.eAllContents(); nodes.hasNext(); ) {
            if (nodes.next() instanceof Reference use
                    && use.getTarget() instanceof DefDeclaration def
                    && declare(def)) {
                callees.add(caller.copy.declaring(def, use).definitions.get(def));
            }
        }
        callees.removeIf(TopDefinition::isFullyTyped);
        return callees;
    }

    /** Places a spent budget on the first definition. Each costs time, so a few end all checking. */
    private void guard(List<TopDefinition> group, Runnable checking) {
        try {
            if (explosions < MOST_EXPLOSIONS) {
                checking.run();
                return;
            }
        } catch (Budget.Exceeded e) {
            explosions++;
            if (group.stream().noneMatch(member -> member.report.hasFailed())) {
                group.get(0).report.add(FunctionalErrors.tooLarge(group.get(0).syntax, e));
            }
        }
        group.forEach(TopDefinition::abandon);
    }

    @Override
    public boolean hasBrokenTypes() {
        return types.areBroken();
    }

    @Override
    public Optional<Head> head(TypeTarget declaration, EObject use) {
        return types.head(copyOf(declaration, use), declaration, use == null ? declaration : use);
    }

    @Override
    public Optional<Xtor> xtor(XtorDeclaration declaration, EObject use) {
        return Optional.ofNullable(copyOf(declaration, use).xtors.get(declaration));
    }

    @Override
    public Optional<Signature> signature(DefDeclaration declaration, EObject use) {
        return Optional.ofNullable(copyOf(declaration, use).definitions.get(declaration))
                .flatMap(TopDefinition::usable)
                .flatMap(Callee::signature);
    }

    @Override
    public Optional<Xtor> xtorNamed(XtorDeclaration declaration, SourceFile viewer, String name) {
        return Optional.ofNullable(copyNamed(declaration, viewer, name).xtors.get(declaration));
    }

    @Override
    public Optional<Signature> signatureNamed(DefDeclaration declaration, SourceFile viewer, String name) {
        return Optional.ofNullable(
                        copyNamed(declaration, viewer, name).definitions.get(declaration))
                .flatMap(TopDefinition::usable)
                .flatMap(Callee::signature);
    }

    /** The first copy, unless the viewer imports the name. */
    FileCopy copyNamed(EObject declaration, SourceFile viewer, String name) {
        FileScope scope = FileScope.of(viewer);
        return scope.find(Namespace.of(declaration), name).contains(declaration)
                ? byFile.get(viewer).get(0).declaring(declaration, () -> name)
                : copyOf(declaration, null);
    }

    FileCopy copyOf(EObject declaration, EObject use) {
        List<FileCopy> candidates = byFile.get(FileCopy.fileOf(declaration));
        return use == null || candidates.size() == 1
                ? candidates.get(0)
                : byFile.get(EcoreUtil.getRootContainer(use)).get(0).declaring(declaration, use);
    }

    @Override
    public Optional<Program> translation(SourceFile file) {
        if (!functional.contains(file)) {
            return Optional.empty();
        }
        List<DeclaredType> declared = new ArrayList<>();
        List<Definition> definitions = new ArrayList<>();
        for (FileCopy copy : byFile.get(file)) {
            for (Declaration declaration : file.getDeclarations()) {
                if (copy.heads.get(declaration) instanceof DeclaredType type) {
                    declared.add(type);
                }
            }
            copy.definitions.values().forEach(definition -> definitions.addAll(definition.translated));
        }
        return Optional.of(new Program(declared, definitions, false));
    }

    @Override
    public List<Definition> shared() {
        return translation.derived();
    }

    /** For the printer alone: the program with its matches as they were written. */
    public Program asWritten(Program program) {
        return translation.asWritten(program);
    }

    /** Of all copies of a file. What several of them find at one place is told once. */
    public List<Diagnostic> diagnostics(SourceFile file) {
        Set<List<Object>> earlier = new HashSet<>();
        List<Diagnostic> all = new ArrayList<>();
        for (FileCopy copy : byFile.get(file)) {
            copy.diagnostics.stream()
                    .filter(found -> earlier.add(List.of(found.span(), found.code())))
                    .forEach(all::add);
        }
        return all;
    }

    /** The program with the entry that runs a definition, if that is a functional one. */
    public Program withEntry(Program program, Signature entry, EntryPoint.Style style) {
        boolean own = copies.stream()
                .flatMap(copy -> copy.definitions.values().stream())
                .anyMatch(definition ->
                        definition.usable().flatMap(Callee::signature).equals(Optional.of(entry)));
        return own ? translation.withEntry(program, entry, style) : program;
    }

    /** What is known of the root. In a generic file, a place at the root's strategy is told as its user's choice. */
    public SourceFacts sourceFacts() {
        return new FunctionalFacts(this);
    }

    /** Puts types of System CD in the words of a file, as far as it has any for them. */
    public Function<Type, String> typeWords(SourceFile file) {
        TypeText.Wording wording = wording(byFile.get(file).get(0));
        return type -> describe(type, wording).orElseGet(() -> TypePrinter.brief(type));
    }

    private static Optional<String> describe(Type type, TypeText.Wording wording) {
        Map<TypeVar, Monotype> variables = new HashMap<>();
        Map<Monotype, TypeVar> names = new HashMap<>();
        Solver solver = Monotypes.newSolver();
        for (TypeVar variable : type.freeVariables()) {
            variables.put(variable, solver.rigid());
            names.put(variables.get(variable), variable);
        }
        try {
            Holding holding = Holding.of(type);
            Place place = new Place(holding.strategy(), new ReadBack(variables).type(holding.content()));
            return Optional.of(new TypeText(wording, names, FunctionalErrors.LONGEST_TYPE).of(place.type()));
        } catch (ReadBack.Unreadable | Budget.Exceeded e) {
            return Optional.empty();
        }
    }

    /** The shortest names under which a file sees types. */
    Map<Head, String> typeNames(FileCopy copy) {
        FileScope scope = FileScope.of(copy.file);
        Map<Head, String> names = new HashMap<>(Map.of(TypeTable.UNIT, "1"));
        for (String name : scope.names(Namespace.TYPES)) {
            List<EObject> found = scope.find(Namespace.TYPES, name);
            TypeTarget target = (TypeTarget) found.get(0);
            Head head = declare(target)
                    ? copy.declaring(target, () -> name).heads.get(target)
                    : host.facts().head(target).orElse(null);
            if (head != null && found.size() == 1) {
                names.merge(head, name, (one, other) -> one.length() <= other.length() ? one : other);
            }
        }
        return names;
    }

    TypeText.Wording wording(FileCopy copy) {
        Map<Head, String> names = typeNames(copy);
        return new TypeText.Wording(copy.strategy, head -> names.getOrDefault(head, head.text()), isTypeName(copy));
    }

    static Predicate<String> isTypeName(FileCopy copy) {
        return FileScope.of(copy.file).names(Namespace.TYPES)::contains;
    }
}

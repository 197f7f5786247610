package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Damage;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.AliasDeclaration;
import org.dual.lang.syntax.ArrowKind;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.solver.Solutions;
import org.dual.lang.typing.solver.Wrong;
import org.eclipse.emf.ecore.EObject;

/** The types, xtors and signatures that some files declare. */
final class Declarations implements Guests.Host {
    private static final int MOST_EXPLOSIONS = 3;

    final Facts facts;
    final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Map<Declaration, Report> reports = new HashMap<>();
    private final Set<AliasDeclaration> unfinished = new HashSet<>();
    private final Set<Signature> unsound = new HashSet<>();
    private final Solutions none = new Solutions();
    private final List<Declaration> all;
    private boolean brokenTypes;
    private int explosions;

    Declarations(List<SourceFile> files, Guests guests) {
        facts = new Facts(guests);
        files.stream()
                .flatMap(file -> FileScope.of(file).prelude().stream())
                .distinct()
                .forEach(prelude -> prelude.getDeclarations().forEach(this::complete));
        all = files.stream()
                .flatMap(file -> file.getDeclarations().stream())
                .filter(declaration -> !guests.declare(declaration))
                .toList();
        for (Declaration declaration : all) {
            if (declaration instanceof DataDeclaration data) {
                declareConnective(data);
            }
        }
        guests.meet(this);
        for (Declaration declaration : all) {
            Cancellation.check();
            guard(declaration, () -> complete(declaration));
            if (report(declaration).hasFailed()) {
                brokenTypes |= declaration instanceof TypeTarget;
                facts.signatures(declaration).stream()
                        .filter(Declarations::hasWrongType)
                        .forEach(unsound::add);
            }
        }
        guests.check();
        brokenTypes |= guests.hasBrokenTypes();
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Optional<Head> head(TypeTarget declaration) {
        return head(declaration, declaration, report((Declaration) declaration));
    }

    Report report(Declaration declaration) {
        return reports.computeIfAbsent(declaration, key -> new Report(key, diagnostics));
    }

    /** Runs some checking, and places a spent budget on the declaration. Each costs time, so a few end all checking. */
    void guard(Declaration declaration, Runnable checking) {
        if (explosions >= MOST_EXPLOSIONS) {
            report(declaration).taint();
            return;
        }
        try {
            checking.run();
        } catch (Budget.Exceeded e) {
            explosions++;
            report(declaration)
                    .add(new Diagnostic(Code.LIMIT, Spans.name(declaration), e.getMessage())
                            .withHelp("split it into smaller declarations"));
        }
    }

    /** Whether a declared type has an error. Terms are then checked, but not built. */
    @Override
    public boolean hasBrokenTypes() {
        return brokenTypes;
    }

    /** Whether the type of a parameter has an error. */
    boolean isUnsound(Signature signature) {
        return unsound.contains(signature);
    }

    private static boolean hasWrongType(Signature signature) {
        return Types.headsIn(Lists.map(signature.parameters(), Name::type)).stream()
                .anyMatch(Wrong.class::isInstance);
    }

    /** The types without xtors or parameters, the core one first. */
    List<Type> emptyTypes(Side side) {
        List<Type> empty = new ArrayList<>(List.of(Core.empty(side).applied()));
        for (Declaration declaration : all) {
            if (facts.heads.get(declaration) instanceof Connective type
                    && type.side() == side
                    && type.xtors().isEmpty()
                    && type.parameters().isEmpty()) {
                empty.add(type.applied());
            }
        }
        return empty;
    }

    /** Abbreviations are read when first used, which also finds their cycles. */
    Optional<Head> head(TypeTarget target, EObject use, Report report) {
        if (facts.guests.declare(target)) {
            return facts.guests.head(target, use);
        }
        if (target instanceof AliasDeclaration alias && !facts.heads.containsKey(alias)) {
            if (unfinished.contains(alias)) {
                report.add(KindErrors.recursiveAlias(alias, use));
                return Optional.empty();
            }
            guard(alias, () -> declareAlias(alias));
        }
        return facts.head(target);
    }

    private TypeReader reader(Declaration declaration) {
        return new TypeReader(this, report(declaration), none);
    }

    private void declareConnective(DataDeclaration data) {
        List<TypeVar> parameters = Lists.map(data.getTypeParameters(), reader(data)::declare);
        if (data.getName() != null && data.getDiscipline() != null) {
            Side side = data.isCodata() ? Side.CONSUMER : Side.PRODUCER;
            facts.heads.put(
                    data, new Connective(data.getName(), side, parameters, Headers.discipline(data.getDiscipline())));
        }
    }

    private void declareAlias(AliasDeclaration alias) {
        unfinished.add(alias);
        try {
            List<TypeVar> parameters = Lists.map(alias.getTypeParameters(), reader(alias)::declare);
            if (alias.getPrimitive() != null) {
                facts.heads.put(
                        alias,
                        PrimitiveBodies.head(alias, parameters, report(alias)).orElse(null));
                return;
            }
            Type body = reader(alias).read(alias.getBody());
            boolean sound = !report(alias).hasFailed();
            facts.heads.put(alias, sound ? new Alias(alias.getName(), parameters, body) : null);
        } finally {
            facts.heads.putIfAbsent(alias, null);
            unfinished.remove(alias);
        }
    }

    private void complete(Declaration declaration) {
        if (declaration instanceof AliasDeclaration alias) {
            head(alias, alias, report(alias));
        } else if (declaration instanceof DataDeclaration data
                && facts.heads.get(data) instanceof Connective connective) {
            data.getXtors().forEach(xtor -> declareXtor(connective, xtor, data));
        } else {
            List<Signature> written = new SignatureReader(reader(declaration), report(declaration)).read(declaration);
            facts.signatures.put(
                    declaration,
                    declaration instanceof DefDeclaration def && def.getPrimitive() != null
                            ? List.of(PrimitiveBodies.signature(def, written.get(0), report(def)))
                            : written);
        }
    }

    private void declareXtor(Connective owner, XtorDeclaration xtor, DataDeclaration data) {
        TypeReader reader = reader(data);
        List<TypeVar> hidden = Lists.map(xtor.getTypeParameters(), reader::declare);
        List<Xtor.Field> fields = Lists.map(
                xtor.getFields(),
                field -> new Xtor.Field(
                        field.isOut() ? Side.CONSUMER : Side.PRODUCER, reader.readProper(field.getType())));
        Optional<TypeVariable> arrow = xtor.getTypeParameters().stream()
                .filter(variable -> variable.getKind() instanceof ArrowKind)
                .findFirst();
        arrow.ifPresent(variable -> report(data).add(KindErrors.hiddenArrow(variable)));
        boolean cutShort =
                Damage.of((SourceFile) data.eContainer()).isBroken(data) && xtor == Lists.last(data.getXtors());
        if (arrow.isEmpty() && !cutShort) {
            facts.xtors.put(xtor, owner.addXtor(xtor.getName(), hidden, fields));
        }
    }
}

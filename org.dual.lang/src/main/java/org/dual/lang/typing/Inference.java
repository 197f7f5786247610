package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Pragmas;
import org.dual.lang.sugar.Binder;
import org.dual.lang.sugar.Cmd;
import org.dual.lang.sugar.Expr;
import org.dual.lang.sugar.Site;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.IfExpression;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Reference;
import org.dual.lang.typing.solver.Closer;
import org.dual.lang.typing.solver.Conflict;
import org.dual.lang.typing.solver.Guesses;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.dual.lang.typing.solver.Solutions;
import org.dual.lang.typing.solver.Unifier;
import org.dual.lang.typing.solver.Unknown;
import org.dual.lang.typing.solver.Wrong;
import org.eclipse.emf.ecore.EObject;

/**
 * The state of checking one definition or law. The checkers solve as they walk, and return suppliers that build the
 * calculus once everything is solved.
 */
final class Inference {
    /** A place whose discipline decides what the program does. */
    record Decision(EObject node, Kind discipline) {}

    final Declarations declarations;
    final Report report;
    final Pragmas pragmas;
    final String owner;
    final Unifier unifier = new Unifier();
    final Solutions solutions = unifier.solutions;
    final TypeReader reader;
    final Closer closer;
    final Constraints constraints = new Constraints(this);
    final Xtors xtors = new Xtors(this);
    final List<Definition> lifted = new ArrayList<>();

    private final CommandChecker commands = new CommandChecker(this);
    private final Map<Binder, Local> locals = new HashMap<>();
    private final Map<EObject, Local> written = new HashMap<>();
    private final List<Overload> overloads = new ArrayList<>();
    private final Set<Object> blamed = new HashSet<>();
    private final List<Decision> decisions = new ArrayList<>();
    private final List<Unifier.Equation> hints = new ArrayList<>();
    private final List<Runnable> defaults = new ArrayList<>();
    private final List<Runnable> atEnd = new ArrayList<>();
    private int level;
    private boolean solved;

    Inference(Declarations declarations, Declaration declaration, Signature signature) {
        this.declarations = declarations;
        this.report = declarations.report(declaration);
        this.pragmas = Headers.pragmasOf(declaration);
        this.owner = signature.text();
        this.reader = new TypeReader(declarations, report, solutions);
        this.closer = new Closer(solutions, pragmas.untyped());
        signature.typeParameters().forEach(variable -> solutions.declare(variable, 0));
    }

    Supplier<Command> check(Cmd command) {
        return command.accept(commands);
    }

    Supplier<Term> check(Expr term, Type type) {
        Type own = term instanceof Expr.Use use
                ? local(use.binder()).map(local -> local.type).orElse(type)
                : type;
        note(term.site(), term.side(), own);
        Supplier<Term> built = term.accept(new TermChecker(this, type));
        return pragmas.core() ? () -> remember(term, built.get()) : built;
    }

    Type unknown(Kind kind) {
        return new Unknown(kind, level).applied();
    }

    /** Checks a branch, whose hidden types nothing outside may mention. */
    <T> T inBranch(Supplier<T> checking) {
        level++;
        T result = checking.get();
        level--;
        return result;
    }

    TypeVar hiddenType(String text, Kind kind) {
        TypeVar variable = new TypeVar(text, kind);
        solutions.declare(variable, level);
        return variable;
    }

    Local bind(Binder binder, Local local) {
        locals.put(binder, local);
        binder.written().ifPresent(variable -> {
            written.put(variable, local);
            note(variable, local.side, local.type);
        });
        return local;
    }

    Local bind(Binder binder, Type type) {
        return bind(binder, new Local(binder, type));
    }

    /** Empty for a name of a pattern that has an error. */
    Optional<Local> local(Binder binder) {
        return Optional.ofNullable(locals.get(binder));
    }

    /** Keeps what a term was built into, for the checks of {@code pragma core}. */
    private Term remember(Expr term, Term built) {
        declarations.facts.terms.put(term, built);
        return built;
    }

    void note(Site site, Side side, Type type) {
        if (site.role() == Site.Role.WRITTEN) {
            note(site.node(), side, type);
        }
    }

    /** Records a node's typing for editors. */
    void note(EObject node, Side side, Type type) {
        if (node != null) {
            declarations.facts.note(node, () -> new Typing(side, solved ? closer.type(type) : solutions.resolve(type)));
        }
    }

    /** Requires that a term or pattern, which has the found type, fits where it stands. */
    void expect(Site site, Side side, Type expected, Type found) {
        if (site.role() == Site.Role.OPPOSITE) {
            expect(new Site(site.node(), Site.Role.PART), side.flip(), found, expected);
            return;
        }
        EObject node = site.node();
        Consumer<Conflict> onConflict = conflict -> {
            if (!blamed.contains(node) && blamed.add(mistakeAt(node))) {
                report.add(new Mismatch(unifier, site, side, expected, found).explain(conflict));
            }
            unifier.poison(expected);
            unifier.poison(found);
            if (node instanceof Reference reference) {
                Optional.ofNullable(written.get(reference.getTarget())).ifPresent(local -> local.type = Wrong.TYPE);
            }
        };
        boolean wrong = Wrong.is(solutions.head(found)) || Wrong.is(solutions.head(expected));
        report.taint(wrong);
        if (wrong || !pragmas.untyped()) {
            unifier.unify(new Unifier.Equation(expected, found, onConflict));
        } else if (solutions.unifyKinds(expected.kind(), found.kind())) {
            hints.add(new Unifier.Equation(expected, found, conflict -> {}));
        } else {
            onConflict.accept(Conflict.between(expected, found));
        }
    }

    /** The branches of a match or an {@code if} fail for one reason, and so do the two sides of a cut or an operator. */
    private static EObject mistakeAt(EObject node) {
        EObject whole = node.eContainer() instanceof MatchClause clause ? clause.eContainer() : node;
        return whole.eContainer() instanceof CutCommand
                        || whole.eContainer() instanceof Operation
                        || whole.eContainer() instanceof IfExpression
                ? whole.eContainer()
                : whole;
    }

    /** Stands in for a term whose error has been reported, and checks its parts for errors of their own. */
    <T> Supplier<T> giveUp(List<Expr> parts, Type type) {
        parts.forEach(part -> check(part, Wrong.TYPE));
        return giveUp(type);
    }

    /** Stands in for a term whose error has been reported. */
    <T> Supplier<T> giveUp(Type type) {
        report.taint();
        unifier.poison(type);
        return () -> {
            throw new IllegalStateException("a term with an error cannot be built");
        };
    }

    void mustDecide(EObject node, Kind discipline) {
        if (!(OpenDiscipline.resolve(discipline) instanceof Discipline)) {
            decisions.add(new Decision(node, discipline));
        }
    }

    void chooseLater(Overload overload) {
        overloads.add(overload);
    }

    /** Registers a choice to make if nothing else has made it. */
    void byDefault(Runnable choice) {
        defaults.add(choice);
    }

    /** Registers a check that needs all that inference can find. */
    void atEnd(Runnable check) {
        atEnd.add(check);
    }

    /** Ends inference. Tells whether the calculus can be built. */
    boolean finish() {
        Guesses.settle(unifier);
        chooseOverloads();
        if (decisions.stream().anyMatch(Inference::isOpen)) {
            // Types cannot make an untyped program wrong, but they may still tell its disciplines.
            hints.forEach(unifier::unify);
            Guesses.settle(unifier);
        }
        defaults.forEach(Runnable::run);
        atEnd.forEach(Runnable::run);
        if (!report.hasFailed() && !declarations.hasBrokenTypes()) {
            for (Decision decision : decisions) {
                if (isOpen(decision)) {
                    report.add(TermErrors.openDiscipline(decision.node()));
                    solutions.unifyKinds(decision.discipline(), Wrong.KIND);
                }
                report.taint(OpenDiscipline.resolve(decision.discipline()) == Wrong.KIND);
            }
        }
        solved = !report.hasFailed() && !declarations.hasBrokenTypes();
        return solved;
    }

    /** Without types, the hints choose: all of them where they agree, and else those about the operands themselves. */
    private void chooseOverloads() {
        int mark = solutions.mark();
        if (pragmas.untyped() && !overloads.isEmpty()) {
            List<Unifier.Equation> telling = hints.stream()
                    .filter(hint -> !isErased(hint.expected()) && !isErased(hint.found()))
                    .toList();
            if (!unifier.attempt(telling)) {
                Set<Type> operands = overloads.stream().map(Overload::operands).collect(Collectors.toSet());
                telling.stream()
                        .filter(hint -> operands.contains(hint.expected()))
                        .forEach(hint -> unifier.attempt(List.of(hint)));
            }
        }
        List<Builtin> rows = Lists.map(overloads, Overload::found);
        solutions.undoTo(mark);
        for (int i = 0; i < rows.size(); i++) {
            overloads.get(i).choose(rows.get(i));
        }
    }

    private static boolean isErased(Type type) {
        return type instanceof Type.Apply apply && apply.head() instanceof Erased;
    }

    private static boolean isOpen(Decision decision) {
        return OpenDiscipline.resolve(decision.discipline()) instanceof OpenDiscipline;
    }
}

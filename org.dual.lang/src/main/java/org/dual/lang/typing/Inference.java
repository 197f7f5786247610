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
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Pragmas;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Variable;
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
    final CommandChecker commands = new CommandChecker(this);
    final TermChecker terms = new TermChecker(this);
    final CallChecker calls = new CallChecker(this);
    final Xtors shapes = new Xtors(this);
    final MatchChecker matches = new MatchChecker(this);
    final List<Definition> lifted = new ArrayList<>();

    private final Map<Variable, Local> locals = new HashMap<>();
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

    Local bind(Variable variable, Local local) {
        locals.put(variable, local);
        note(variable, local.side, local.type);
        return local;
    }

    Local bind(Variable variable, Side side, Type type) {
        return bind(variable, new Local(variable == null ? Name.WILDCARD : variable.getName(), side, type));
    }

    Optional<Local> local(EObject target) {
        return Optional.ofNullable(locals.get(target));
    }

    /** A name that was used on the wrong side may be declared so, and its other uses then say nothing new. */
    void distrust(Local local) {
        blamed.add(local);
    }

    boolean trusts(Local local) {
        return !blamed.contains(local);
    }

    /** Keeps what a node was built into, for the checks of {@code pragma core}. */
    Term remember(EObject node, Term term) {
        if (pragmas.core()) {
            declarations.facts.terms.put(node, term);
        }
        return term;
    }

    /** Records a node's typing for editors. */
    void note(EObject node, Side side, Type type) {
        if (node != null) {
            declarations.facts.note(node, () -> new Typing(side, solved ? closer.type(type) : solutions.resolve(type)));
        }
    }

    /** Requires that a term or pattern, which has the found type, fits where it stands. */
    void expect(EObject node, Side side, Type expected, Type found) {
        Consumer<Conflict> onConflict = conflict -> {
            if (!blamed.contains(node) && blamed.add(mistakeAt(node))) {
                report.add(new Mismatch(unifier, node, side, expected, found).explain(conflict));
            }
            unifier.poison(expected);
            unifier.poison(found);
            if (node instanceof Reference reference) {
                local(reference.getTarget()).ifPresent(local -> local.type = Wrong.TYPE);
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

    /** The branches of a match fail for one reason, and so do the two sides of a cut or an operator. */
    private static EObject mistakeAt(EObject node) {
        EObject whole = node.eContainer() instanceof MatchClause clause ? clause.eContainer() : node;
        return whole.eContainer() instanceof CutCommand || whole.eContainer() instanceof Operation
                ? whole.eContainer()
                : whole;
    }

    /** Reports an error in a term that should have had the given type, and stands in for the term. */
    <T> Supplier<T> fail(Diagnostic error, Type type) {
        report.add(error);
        return giveUp(type);
    }

    /** Reports only the first of the errors that have one cause. */
    <T> Supplier<T> failOnce(Object cause, Diagnostic error, Type type) {
        return blamed.add(cause) ? fail(error, type) : giveUp(type);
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

    private static boolean isOpen(Decision decision) {
        return OpenDiscipline.resolve(decision.discipline()) instanceof OpenDiscipline;
    }
}

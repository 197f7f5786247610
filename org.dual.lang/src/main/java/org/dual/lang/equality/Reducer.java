package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.equality.Configuration.Binding;

/**
 * Applies the β rules at the head of a focused command until none is left. Unlike a run, it substitutes a shared value
 * at once and stops at effects and at recursive calls.
 */
final class Reducer {
    private final Theory theory;
    private final Work work;
    private final Derivation derivation;

    Reducer(Theory theory, Work work, Derivation derivation) {
        this.theory = theory;
        this.work = work;
        this.derivation = derivation;
    }

    Configuration reduce(Command command) {
        return reduce(List.of(), command);
    }

    Configuration reduce(List<Binding> outer, Command command) {
        work.spend(outer.size() / 16);
        List<Binding> heap = new ArrayList<>(outer);
        Command eye = command;
        while (true) {
            work.spend(1);
            Command next = step(heap, eye);
            if (next == null) {
                return new Configuration(List.copyOf(heap), eye);
            }
            eye = next;
        }
    }

    /** Whether the eye is a call that {@link #unfold} can enter. */
    boolean canUnfold(Configuration state) {
        return state.eye() instanceof Command.Call call && theory.defines(call.callee());
    }

    Configuration unfold(Configuration state) {
        return reduce(state.heap(), enter(state.heap(), (Command.Call) state.eye()));
    }

    /** Unfolds calls until something else is at the head. */
    Configuration run(Configuration start) {
        Configuration state = start;
        while (canUnfold(state)) {
            state = unfold(state);
        }
        return state;
    }

    /** The next eye, or null if there is no step. */
    private Command step(List<Binding> heap, Command eye) {
        if (eye instanceof Command.Cut cut) {
            return cut(heap, cut);
        }
        if (eye instanceof Command.Call call) {
            return theory.isTransparent(call.callee()) ? enter(heap, call) : primitive(heap, call);
        }
        Command.If test = (Command.If) eye;
        return test.condition() instanceof Term.Literal literal && literal.value() instanceof Boolean truth
                ? cite(Axiom.IF, heap, truth ? test.whenTrue() : test.whenFalse())
                : null;
    }

    private Command cut(List<Binding> heap, Command.Cut cut) {
        Discipline discipline = cut.discipline();
        Term computing = cut.term(discipline.computingSide());
        Term waiting = cut.term(discipline.computingSide().flip());
        if (computing instanceof Term.Mu computation) {
            if (discipline.isShared() && waiting instanceof Term.Mu scope) {
                heap.add(new Binding(scope.binder(), computation));
                return scope.body();
            }
            return beta(heap, computation, waiting);
        }
        if (waiting instanceof Term.Mu scope) {
            return beta(heap, scope, computing);
        }
        if (discipline.isShared() && computing instanceof Name name) {
            return demand(heap, name, cut);
        }
        return computing instanceof Term.Match ? select(heap, computing, waiting) : select(heap, waiting, computing);
    }

    /** {@code mu~ x. H[<x || E>]} is a covalue, so the computation bound to x may take it. */
    private Command demand(List<Binding> heap, Name name, Command eye) {
        int index = Configuration.indexOf(heap, name);
        work.spend(heap.size() - index);
        if (index < 0) {
            return null;
        }
        Term.Mu computation = heap.get(index).computation();
        Term.Mu rest = new Term.Mu(name, Configuration.around(heap.subList(index + 1, heap.size()), eye));
        heap.subList(index, heap.size()).clear();
        return beta(heap, computation, rest);
    }

    private Command beta(List<Binding> heap, Term.Mu abstraction, Term argument) {
        return cite(
                Axiom.beta(abstraction.side()), heap, work.replace(abstraction.binder(), argument, abstraction.body()));
    }

    private Command select(List<Binding> heap, Term matching, Term matched) {
        if (!(matching instanceof Term.Match match && matched instanceof Term.Structure structure)) {
            return null;
        }
        return match.branchFor(structure.xtor())
                .map(branch -> cite(Axiom.beta(structure.xtor().owner()), heap, work.enter(branch, structure)))
                .orElse(null);
    }

    private Command enter(List<Binding> heap, Command.Call call) {
        return cite(Axiom.CALL, heap, work.enter(theory.bodyOf(call.callee()), call));
    }

    private Command primitive(List<Binding> heap, Command.Call call) {
        Object result = Builtin.of(call.callee())
                .flatMap(builtin -> inputsOf(builtin, call).flatMap(builtin::compute))
                .orElse(null);
        if (result == null) {
            return null;
        }
        work.spend(result instanceof String text ? text.length() / 8 : 0);
        return cite(
                Axiom.PRIM,
                heap,
                new Command.Cut(new Term.Literal(result), Lists.last(call.arguments()), call.origin()));
    }

    /** The inputs of a built-in, if all are literals of the right types. */
    static Optional<List<Object>> inputsOf(Builtin builtin, Command.Call call) {
        List<Object> values = new ArrayList<>();
        for (Term input : call.arguments().subList(0, builtin.inputs().size())) {
            if (!(input instanceof Term.Literal literal)) {
                return Optional.empty();
            }
            values.add(literal.value());
        }
        return Optional.of(values).filter(builtin::accepts);
    }

    private Command cite(Axiom rule, List<Binding> heap, Command eye) {
        derivation.step(rule, () -> Configuration.around(heap, eye));
        return eye;
    }
}

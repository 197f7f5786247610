package org.dual.lang.steps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.run.Invocation;

/**
 * The paper's standard reduction, by substitution, on a focused program with flat patterns. Each rule is written once
 * for both sides. Substitution recurses, so call a machine on a {@link DeepStack}.
 */
public final class Reduction {
    private final Map<Signature, Command> bodies;

    public Reduction(Program program) {
        this.bodies = program.bodies();
        bodies.values().forEach(FreeNameIndex::build);
    }

    /** The body of the entry with its arguments in place. Entering it is no step. */
    public State start(Invocation invocation) {
        Signature entry = invocation.entry();
        Command body =
                Substitution.of(List.of(), List.of(), entry.parameters(), invocation.arguments(), bodies.get(entry));
        return State.of(HeapContext.EMPTY, body);
    }

    public Transition next(State state) {
        if (state.eye() instanceof Command.Cut cut) {
            return cut(state.heap(), cut);
        }
        if (state.eye() instanceof Command.If test) {
            return conditional(state.heap(), test);
        }
        Command.Call call = (Command.Call) state.eye();
        Optional<Builtin> builtin = Builtin.of(call.callee());
        return builtin.isPresent()
                ? Primitives.apply(builtin.get(), state.heap(), call)
                : step(Rule.CALL, state.heap(), call, Substitution.enter(bodies.get(call.callee()), call));
    }

    /**
     * Follows demand outwards to the redex. In {@code <v || mu~ x. H[<x || E>]>} the abstraction is a covalue, so that
     * cut is looked at next. No rule fires there if {@code v} is a variable too: the demand passes on to it.
     */
    private static Transition cut(HeapContext whole, Command.Cut eye) {
        Side computing = eye.discipline().computingSide();
        HeapContext heap = whole;
        Command.Cut cut = eye;
        while (eye.discipline().isShared() && cut.term(computing) instanceof Name demanded) {
            HeapContext binding = heap.upTo(demanded).orElse(null);
            if (binding == null) {
                return Endings.of(Command.Cut.of(demanded, eye.term(computing.flip()), eye.origin()));
            }
            cut = binding.innermost().around(heap.fill(binding, cut));
            heap = binding.outer();
        }
        return reduce(heap, cut);
    }

    /**
     * An abstraction on the computing side goes first, for whatever faces it is substitutable. If there is none, that
     * side holds a normal form, which an abstraction on the other side may take.
     */
    private static Transition reduce(HeapContext heap, Command.Cut cut) {
        Side computing = cut.discipline().computingSide();
        for (Side side : List.of(computing, computing.flip())) {
            Term other = cut.term(side.flip());
            if (cut.term(side) instanceof Term.Mu mu) {
                Rule rule = Rule.ofAbstraction(side, cut.discipline());
                return step(rule, heap, cut, Substitution.of(mu.binder(), other, mu.body()));
            }
            if (cut.term(side) instanceof Term.Structure structure && other instanceof Term.Match match) {
                Optional<Branch> branch = match.branchFor(structure.xtor());
                if (branch.isPresent()) {
                    return step(Rule.ofStructure(side), heap, cut, Substitution.enter(branch.get(), structure));
                }
            }
        }
        return Endings.of(cut);
    }

    private static Transition conditional(HeapContext heap, Command.If test) {
        if (test.condition() instanceof Term.Literal literal && literal.value() instanceof Boolean holds) {
            return step(Rule.IF, heap, test, holds ? test.whenTrue() : test.whenFalse());
        }
        return Endings.without(Primitive.BOOL, test.condition(), "if", test.origin());
    }

    private static Transition step(Rule rule, HeapContext heap, Command redex, Command contractum) {
        return new Transition.Step(rule, heap, redex, State.of(heap, contractum), Optional.empty());
    }
}

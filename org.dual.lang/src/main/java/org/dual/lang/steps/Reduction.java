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
import org.dual.lang.runtime.StoredThunk;
import org.dual.lang.source.Origin;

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
        return State.of(HeapContext.EMPTY, body, Store.EMPTY);
    }

    /** For a program that does not act outside its run. */
    public Transition next(State state) {
        return next(state, (builtin, inputs) -> {
            throw new IllegalStateException(builtin + " needs a world");
        });
    }

    Transition next(State state, Primitives.Outside outside) {
        if (state.eye() instanceof Command.Cut cut) {
            return cut(state.heap(), cut, state.store());
        }
        if (state.eye() instanceof Command.If test) {
            return conditional(state, test);
        }
        Command.Call call = (Command.Call) state.eye();
        Optional<Builtin> builtin = Builtin.of(call.callee());
        return builtin.isPresent()
                ? new Primitives(builtin.get(), state).apply(outside)
                : step(
                        Rule.CALL,
                        state.heap(),
                        call,
                        Substitution.enter(bodies.get(call.callee()), call),
                        state.store());
    }

    /**
     * Follows demand outwards to the redex. In {@code <v || mu~ x. H[<x || E>]>} the abstraction is a covalue, so that
     * cut is looked at next. No rule fires there if {@code v} is a variable too: the demand passes on to it.
     */
    private static Transition cut(HeapContext whole, Command.Cut eye, Store store) {
        Side computing = eye.discipline().computingSide();
        HeapContext heap = whole;
        Command.Cut cut = eye;
        while (eye.discipline().isShared() && cut.term(computing) instanceof Name demanded) {
            Store.Cell cell = store.find(demanded, Store.Cell::name);
            if (cell != null) {
                return stored(heap, cut, store, cell);
            }
            HeapContext binding = heap.upTo(demanded).orElse(null);
            if (binding == null) {
                return Endings.of(Command.Cut.of(demanded, eye.term(computing.flip()), eye.origin()));
            }
            cut = binding.innermost().around(heap.fill(binding, cut));
            heap = binding.outer();
        }
        return eye.discipline().isShared() && cut.term(computing.flip()) instanceof Term.Mu waiting
                ? shared(heap, cut, store, waiting)
                : reduce(heap, cut, store);
    }

    /** Demands a cell: through its twin if that is in scope, and otherwise right here. */
    private static Transition stored(HeapContext heap, Command.Cut cut, Store store, Store.Cell cell) {
        Term waiting = cut.term(cell.name().side().flip());
        StoreAccess access = new StoreAccess(heap, store);
        Term known = access.loaded(cell.isEvaluated() ? cell.term() : cell.name());
        if (known != cell.name()) {
            return cut(heap, Command.Cut.of(known, waiting, cut.origin()), store);
        }
        if (cell.isUnfinished()) {
            return Endings.failure(StoredThunk.UNFINISHED, Origin.NONE);
        }
        Name update = cell.name().retyped(cell.name().type());
        Command.Cut here = Command.Cut.let(
                update, access.loaded(cell.term()), Command.Cut.of(update, waiting, cut.origin()), cut.origin());
        return reduce(heap, here, store.with(new Store.Cell(cell.name(), cell.term(), cell.twin(), update)));
    }

    /** Reduces a demanded binding. If it has a cell, that learns when the computation starts and what it first gives. */
    private static Transition shared(HeapContext heap, Command.Cut cut, Store store, Term.Mu waiting) {
        Name name = waiting.binder();
        Term term = cut.term(name.side());
        Store.Cell starting = store.find(name, Store.Cell::twin);
        if (starting != null && starting.isUnfinished()) {
            return Endings.failure(StoredThunk.UNFINISHED, Origin.NONE);
        }
        if (starting != null) {
            Name update = name.retyped(name.type());
            Command.Cut renamed =
                    Command.Cut.let(update, term, Substitution.of(name, update, waiting.body()), cut.origin());
            return reduce(heap, renamed, store.with(new Store.Cell(starting.name(), starting.term(), null, update)));
        }
        Store.Cell cell = store.find(name, Store.Cell::update);
        if (cell == null || term instanceof Term.Mu) {
            return reduce(heap, cut, store);
        }
        StoreAccess access = new StoreAccess(heap, store);
        Store.Cell evaluated = new Store.Cell(cell.name(), access.stored(term), cell.twin(), null);
        Command.Cut renamed = Command.Cut.of(access.renamed(term), access.renamed(waiting), cut.origin());
        return reduce(access.heap, renamed, access.store.with(evaluated));
    }

    /**
     * An abstraction on the computing side goes first, for whatever faces it is substitutable. If there is none, that
     * side holds a normal form, which an abstraction on the other side may take.
     */
    private static Transition reduce(HeapContext heap, Command.Cut cut, Store store) {
        Side computing = cut.discipline().computingSide();
        for (Side side : List.of(computing, computing.flip())) {
            Term other = cut.term(side.flip());
            if (cut.term(side) instanceof Term.Mu mu) {
                Rule rule = Rule.ofAbstraction(side, cut.discipline());
                return step(rule, heap, cut, Substitution.of(mu.binder(), other, mu.body()), store);
            }
            if (cut.term(side) instanceof Term.Structure structure && other instanceof Term.Match match) {
                Optional<Branch> branch = match.branchFor(structure.xtor());
                if (branch.isPresent()) {
                    return step(Rule.ofStructure(side), heap, cut, Substitution.enter(branch.get(), structure), store);
                }
            }
        }
        return Endings.of(cut);
    }

    private static Transition conditional(State state, Command.If test) {
        if (test.condition() instanceof Term.Literal literal && literal.value() instanceof Boolean holds) {
            return step(Rule.IF, state.heap(), test, holds ? test.whenTrue() : test.whenFalse(), state.store());
        }
        return Endings.without(Primitive.BOOL, test.condition(), "if", test.origin());
    }

    private static Transition step(Rule rule, HeapContext heap, Command redex, Command contractum, Store store) {
        return new Transition.Step(rule, heap, redex, State.of(heap, contractum, store));
    }
}

package org.dual.lang.steps;

import java.util.Optional;
import org.dual.lang.calculus.Signature;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.Cancellation;

/** One moment of a run. It is immutable and does not refer to the moments before it. */
public final class Snapshot {
    private final Invocation invocation;
    private final Machine machine;
    private final long index;
    private final State state;
    private final Output output;
    private final Optional<Signature> entered;
    private final Transition transition;

    private Snapshot(
            Invocation invocation,
            Machine machine,
            long index,
            State state,
            Output output,
            Optional<Signature> entered) {
        this.invocation = invocation;
        this.machine = machine;
        this.index = index;
        this.state = state;
        this.output = output;
        this.entered = entered;
        Transition next = machine.next(state);
        boolean spent =
                next instanceof Transition.Step && index >= invocation.fuel().orElse(Long.MAX_VALUE);
        this.transition = spent ? new Transition.End(new Outcome.OutOfFuel()) : next;
    }

    /** The start of a run. Like {@link #next}, it wants a {@link DeepStack}. */
    public static Snapshot first(Invocation invocation) {
        Machine machine = new Machine(invocation.program());
        return new Snapshot(
                invocation, machine, 0, machine.start(invocation), Output.NONE, Optional.of(invocation.entry()));
    }

    /** The moment after {@link #step}, which must be present. An interrupted thread is cancelled here. */
    public Snapshot next() {
        Cancellation.check();
        Transition.Step step = step().orElseThrow();
        Output after = step.printed().map(output::with).orElse(output);
        return new Snapshot(invocation, machine, index + 1, step.next(), after, step.entered());
    }

    public Invocation invocation() {
        return invocation;
    }

    /** How many steps have been taken. */
    public long index() {
        return index;
    }

    public State state() {
        return state;
    }

    public Output output() {
        return output;
    }

    /** The definition whose body was just entered. */
    public Optional<Signature> entered() {
        return entered;
    }

    /** The step that comes next, unless the run has ended. */
    public Optional<Transition.Step> step() {
        return transition instanceof Transition.Step step ? Optional.of(step) : Optional.empty();
    }

    /** How the run ended, if it has. */
    public Optional<Outcome> outcome() {
        return transition instanceof Transition.End end ? Optional.of(end.outcome()) : Optional.empty();
    }
}

package org.dual.lang.steps;

import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Signature;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.World;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Span;

/** One moment of a run. It is immutable and does not refer to the moments before it. */
public final class Snapshot {
    /** What all moments of a run share. Spans are kept, since finding one costs as much as its syntax is deep. */
    private record Run(Invocation invocation, Reduction machine, Journal journal, Map<Origin, Optional<Span>> spans) {}

    private final Run run;
    private final long index;
    private final State state;
    private final Output output;
    private final Optional<Signature> entered;
    private final Transition transition;
    private final Shadow shadow;

    private Snapshot(Run run, long index, State state, Output output, Optional<Signature> entered, Shadow shadow) {
        this.shadow = shadow;
        this.run = run;
        this.index = index;
        this.state = state;
        this.output = output;
        this.entered = entered;
        Transition next =
                run.machine().next(state, (builtin, inputs) -> run.journal().perform(index, builtin, inputs));
        boolean spent = next instanceof Transition.Step
                && index >= run.invocation().fuel().orElse(Long.MAX_VALUE);
        this.transition = spent ? new Transition.End(new Outcome.OutOfFuel()) : next;
    }

    /** The start of a run with an empty input. Like {@link #next}, it wants a {@link DeepStack}. */
    public static Snapshot first(Invocation invocation) {
        return first(invocation, new World(text -> {}), true);
    }

    /** The start of a run that reads an input, and only goes forward. */
    public static Snapshot first(Invocation invocation, InputStream input) {
        return first(invocation, new World(text -> {}, input), false);
    }

    /** Output is not sent to the world, but shown by each step. A run that is {@code revisited} keeps what it has read. */
    static Snapshot first(Invocation invocation, World world, boolean revisited) {
        world.setArguments(invocation.words());
        Reduction machine = new Reduction(invocation.program());
        Run run = new Run(invocation, machine, new Journal(world, revisited), new ConcurrentHashMap<>());
        return new Snapshot(run, 0, machine.start(invocation), Output.NONE, Optional.of(invocation.entry()), null);
    }

    /** This first moment, with notes that follow the run from here. */
    Snapshot shadowed(Function<Command, Shadow> start) {
        Shadow first = start.apply(state.command());
        return new Snapshot(
                run, index, State.of(HeapContext.EMPTY, first.command(), state.store()), output, entered, first);
    }

    /** The moment after {@link #step}, which must be present. An interrupted thread is cancelled here. */
    public Snapshot next() {
        Cancellation.check();
        if ((index + 1) % MemoryGuard.INTERVAL == 0) {
            MemoryGuard.check();
        }
        Transition.Step step = step().orElseThrow();
        Output after =
                step.printed().map(text -> output.with(text, step.endsLine())).orElse(output);
        State next = step.next();
        if (shadow == null) {
            return new Snapshot(run, index + 1, next, after, step.entered(), null);
        }
        HeapContext kept = step.heap().sharedWith(next.heap());
        Shadow notes = shadow.after(step, next.heap().fill(kept, next.eye()));
        return new Snapshot(
                run, index + 1, State.of(kept, notes.command(), next.store()), after, step.entered(), notes);
    }

    /** The notes on this moment, or null if the run has none. */
    public Shadow shadow() {
        return shadow;
    }

    public Invocation invocation() {
        return run.invocation();
    }

    /** Where a command of this run was written. */
    public Optional<Span> span(Origin origin) {
        return run.spans().computeIfAbsent(origin, Origin::span);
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

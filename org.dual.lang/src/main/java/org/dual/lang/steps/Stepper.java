package org.dual.lang.steps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Signature;
import org.dual.lang.run.Invocation;
import org.dual.lang.runtime.LineConsole;
import org.dual.lang.runtime.World;
import org.dual.lang.source.DeepStack;

/**
 * A run that can be walked in both directions, in bounded memory. It remembers the newest moments and a thinning set
 * of checkpoints, and replays from one of those to go further back. One thread at a time may move it; any may look.
 * If a move is cancelled by an interrupt, the stepper stays where it got to.
 */
public final class Stepper {
    private static final int RECENT = 256;
    private static final int CHECKPOINTS = 64;

    private final World world;
    private final NavigableMap<Long, Snapshot> checkpoints = new TreeMap<>();
    private final Deque<Snapshot> recent = new ArrayDeque<>();
    private long interval = RECENT;
    private long furthest;
    private volatile Snapshot current;

    /** Starts a run with an empty input, whose output is handed over line by line. */
    public Stepper(Invocation invocation, Consumer<String> printLine) {
        this(invocation, new World(new LineConsole(printLine)));
    }

    /** Starts a run. The world is read and written once for each step, however often that is taken again. */
    public Stepper(Invocation invocation, World world) {
        this(world, () -> Snapshot.first(invocation, world, true));
    }

    /** Starts a run that notes follow. The first are made from the body of the entry. */
    public Stepper(Invocation invocation, World world, Function<Command, Shadow> shadow) {
        this(world, () -> Snapshot.first(invocation, world, true).shadowed(shadow));
    }

    private Stepper(World world, Supplier<Snapshot> first) {
        this.world = world;
        this.current = DeepStack.call(first);
        checkpoints.put(0L, current);
    }

    public Snapshot current() {
        return current;
    }

    /** What to show of the current moment. */
    public View view() {
        Snapshot shown = current;
        return DeepStack.call(() -> View.of(shown));
    }

    /** Takes a step, unless the run has ended. */
    public void step() {
        runUntil(snapshot -> true);
    }

    /** Takes a step back, unless the run is at its start. */
    public void back() {
        goTo(Math.max(0, current.index() - 1));
    }

    /** Runs until the end, or until a definition with a breakpoint has been entered. */
    public void runTo(Predicate<Signature> hasBreakpoint) {
        runUntil(snapshot -> snapshot.entered().filter(hasBreakpoint).isPresent());
    }

    /** Takes one step, and then more until the end or a moment to stop at. */
    public void runUntil(Predicate<Snapshot> stop) {
        DeepStack.call(() -> {
            while (current.step().isPresent()) {
                advance();
                if (stop.test(current)) {
                    break;
                }
            }
            return current;
        });
    }

    /** Goes to the moment after the given number of steps, or to the end if that comes first. */
    public void goTo(long index) {
        while (current.index() > index && !recent.isEmpty()) {
            current = recent.removeLast();
        }
        if (current.index() > index) {
            current = checkpoints.floorEntry(index).getValue();
        }
        if (current.index() < index) {
            runUntil(snapshot -> snapshot.index() == index);
        }
    }

    /** How many moments are kept. */
    int remembered() {
        return recent.size() + checkpoints.size();
    }

    private void advance() {
        Snapshot before = current;
        current = before.next();
        recent.addLast(before);
        if (recent.size() > RECENT) {
            recent.removeFirst();
        }
        if (current.index() > furthest) {
            furthest = current.index();
            before.step().orElseThrow().writeTo(world);
            checkpoint();
        }
    }

    private void checkpoint() {
        if (current.index() % interval == 0) {
            checkpoints.put(current.index(), current);
        }
        if (checkpoints.size() > CHECKPOINTS) {
            interval *= 2;
            checkpoints.keySet().removeIf(index -> index % interval != 0);
        }
    }
}

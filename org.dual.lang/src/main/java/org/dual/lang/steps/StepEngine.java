package org.dual.lang.steps;

import java.util.function.Consumer;
import org.dual.lang.run.Engine;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.World;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Origin;

/** The reference interpreter, against which every other engine is measured. */
public final class StepEngine implements Engine {
    @Override
    public Outcome run(Invocation invocation, World world) {
        return watch(invocation, world, snapshot -> snapshot.step().ifPresent(step -> step.writeTo(world)));
    }

    /** Watches a run with an empty input. */
    public static Outcome watch(Invocation invocation, Consumer<Snapshot> watcher) {
        return watch(invocation, new World(text -> {}), watcher);
    }

    /** Runs to the end, and shows every moment to a watcher, whose task it is to pass the output on. */
    public static Outcome watch(Invocation invocation, World world, Consumer<Snapshot> watcher) {
        return DeepStack.call(() -> {
            try {
                return toEnd(invocation, world, watcher);
            } catch (OutOfMemoryError | StackOverflowError exhausted) {
                return new Outcome.Failed("out of memory", Origin.NONE);
            }
        });
    }

    private static Outcome toEnd(Invocation invocation, World world, Consumer<Snapshot> watcher) {
        Snapshot snapshot = Snapshot.first(invocation, world, false);
        watcher.accept(snapshot);
        while (snapshot.step().isPresent()) {
            snapshot = snapshot.next();
            watcher.accept(snapshot);
        }
        return snapshot.outcome().orElseThrow();
    }
}

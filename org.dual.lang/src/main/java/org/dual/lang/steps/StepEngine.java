package org.dual.lang.steps;

import java.util.function.Consumer;
import org.dual.lang.run.Engine;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Origin;

/** The reference interpreter, against which every other engine is measured. */
public final class StepEngine implements Engine {
    @Override
    public Outcome run(Invocation invocation, Consumer<String> printLine) {
        return watch(
                invocation,
                snapshot -> snapshot.step().flatMap(Transition.Step::printed).ifPresent(printLine));
    }

    /** Runs to the end, and shows every moment to a watcher: the first, the last and all between. */
    public static Outcome watch(Invocation invocation, Consumer<Snapshot> watcher) {
        return DeepStack.call(() -> {
            try {
                return toEnd(invocation, watcher);
            } catch (OutOfMemoryError | StackOverflowError exhausted) {
                return new Outcome.Failed("out of memory", Origin.NONE);
            }
        });
    }

    private static Outcome toEnd(Invocation invocation, Consumer<Snapshot> watcher) {
        Snapshot snapshot = Snapshot.first(invocation);
        watcher.accept(snapshot);
        while (snapshot.step().isPresent()) {
            snapshot = snapshot.next();
            watcher.accept(snapshot);
        }
        return snapshot.outcome().orElseThrow();
    }
}

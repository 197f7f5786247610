package org.dual.lang.export;

import java.io.InputStream;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.DeepStack;
import org.dual.lang.steps.Snapshot;

/** Writes a run step by step, as it goes, and keeps none of its states. */
public interface TraceWriter {
    void step(Snapshot before, Snapshot after);

    /** If the last moment has no outcome, the trace is cut there. */
    void end(Snapshot last);

    /** Whether the trace is as large as its readers can bear. */
    default boolean isFull() {
        return false;
    }

    /** Writes at most so many steps, and returns the moment where the trace stops. */
    default Snapshot write(Invocation invocation, InputStream input, long mostSteps) {
        return DeepStack.call(() -> {
            Snapshot moment = Snapshot.first(invocation, input);
            while (moment.step().isPresent() && moment.index() < mostSteps && !isFull()) {
                Snapshot before = moment;
                moment = before.next();
                step(before, moment);
            }
            end(moment);
            return moment;
        });
    }

    /** The note at the end of a trace that is cut. */
    static String cutNote(Snapshot last) {
        return "The trace is cut here, after " + last.index() + (last.index() == 1 ? " step" : " steps")
                + ". The run goes on.";
    }
}

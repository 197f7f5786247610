package org.dual.lang.run;

import org.dual.lang.source.Origin;

/** How a run ended, on any engine. */
public sealed interface Outcome {
    /** The run finished. The line is {@code k = VALUE} or {@code needs x}, or empty if there is no result to show. */
    record Finished(String line) implements Outcome {
        /** For a table or a stepper, which must say something of every run. */
        public String summary() {
            return line.isEmpty() ? "finished" : line;
        }
    }

    /** The run called {@code fail}, divided by zero, got stuck or ran out of memory. */
    record Failed(String message, Origin origin) implements Outcome {}

    record OutOfFuel() implements Outcome {}
}

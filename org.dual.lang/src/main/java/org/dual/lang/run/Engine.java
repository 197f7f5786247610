package org.dual.lang.run;

import java.util.function.Consumer;

/** A way to run programs. All engines print the same lines and end alike. */
public interface Engine {
    /** Runs to the end, or throws {@link CancellationException} when the thread is interrupted. */
    Outcome run(Invocation invocation, Consumer<String> printLine);
}

package org.dual.lang.run;

import java.util.function.Consumer;
import org.dual.lang.runtime.LineConsole;
import org.dual.lang.runtime.World;

/** A way to run programs. All engines print the same lines and end alike. */
public interface Engine {
    /** Runs to the end, or throws {@link java.util.concurrent.CancellationException} when the thread is interrupted. */
    Outcome run(Invocation invocation, World world);

    /** Runs with an empty input, and hands over the output line by line. */
    default Outcome run(Invocation invocation, Consumer<String> printLine) {
        try (LineConsole console = new LineConsole(printLine)) {
            return run(invocation, new World(console));
        }
    }
}

package org.dual.lang.api;

import java.io.IOException;
import java.nio.file.Path;
import org.dual.lang.driver.Workspace;
import org.dual.lang.source.UsageException;

/**
 * The way into Dual from Java. This package is the whole public API; every other package may change in any release.
 * All of it may be used from many threads. Interrupting a thread cancels its work with a {@link CancellationException}.
 */
public final class Dual {
    private Dual() {}

    /** Reads and checks a file with all that it imports. Errors in the source are returned, not thrown. */
    public static CheckedProgram check(Path file) throws IOException {
        try {
            return new CheckedProgram(new Workspace().load(file));
        } catch (UsageException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Checks a text as if it were the given file, which need not exist. Imports are found relative to it. */
    public static CheckedProgram check(Path file, String text) {
        return new CheckedProgram(new Workspace().load(file, text));
    }
}

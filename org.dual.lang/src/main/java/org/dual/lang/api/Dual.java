package org.dual.lang.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.driver.Workspace;
import org.dual.lang.parsing.EmfStart;
import org.dual.lang.saving.Rereading;
import org.dual.lang.saving.UnwritableModel;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.validation.ModelCheck;

/**
 * The way into Dual from Java. The public API is this package, the model in {@code org.dual.lang.syntax}, and
 * {@code DualStandaloneSetup}; all else may change in any release.
 * This package may be used from many threads. Interrupting a thread cancels its work with a {@link CancellationException}.
 */
public final class Dual {
    static {
        EmfStart.withoutThread();
    }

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

    /**
     * Checks a model, parsed or built, as it is now. Imports are found relative to its resource, and in that resource's
     * set before the disk. Lines and columns are those of the text that saving would write.
     */
    public static CheckedProgram checkModel(SourceFile model) {
        try {
            return new CheckedProgram(ModelCheck.of(model));
        } catch (UnwritableModel e) {
            Span nowhere = new Span(new Source(Rereading.addressOf(model).name(), ""), 0, 0);
            Diagnostic error = new Diagnostic(Code.UNWRITABLE, nowhere, e.getMessage());
            return new CheckedProgram(new Problem(error, Optional.of(e.element())));
        }
    }
}

package org.dual.lang.ide.paper;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;

/** Why an editor's command does not work on a file with errors. */
public final class Refusals {
    private static final int ERRORS_SHOWN = 5;

    private Refusals() {}

    /** Throws a {@link UsageException} that lists the first errors, if there are any. */
    public static Analysis requireClean(Path file, Analysis analysis) {
        if (analysis.hasErrors()) {
            throw new UsageException(analysis.ownDiagnostics().stream()
                    .filter(Diagnostic::isError)
                    .limit(ERRORS_SHOWN)
                    .map(error -> "\nLine " + error.span().line() + ": " + error.message())
                    .collect(Collectors.joining("", file.getFileName() + " has errors.\n", "")));
        }
        return analysis;
    }
}

package org.dual.lang.cli;

import org.dual.lang.run.Outcome;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;

/** How a failed run is told to the user. */
public final class Failures {
    private Failures() {}

    /** As an error at the command that failed, or in one line if that has no place. */
    public static void report(Outcome.Failed failed, Terminal terminal) {
        failed.origin()
                .span()
                .ifPresentOrElse(
                        span -> terminal.report(new Diagnostic(Code.RUN_FAILED, span, failed.message())),
                        () -> terminal.complain(failed.message()));
    }
}

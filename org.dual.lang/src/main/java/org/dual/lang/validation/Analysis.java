package org.dual.lang.validation;

import java.util.List;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Program;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Pragmas;
import org.dual.lang.source.Source;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.typing.Facts;

/** Everything that is known about a file and the files that it imports. */
public record Analysis(
        SourceFile syntax,
        Source source,
        Pragmas pragmas,
        List<Diagnostic> diagnostics,
        Program program,
        List<Claim> claims,
        Facts facts) {

    /** Checks a file in its resource set, or recalls the result if no file has changed since. */
    public static Analysis of(SourceFile file) {
        throw new UsageException("checking is not supported yet");
    }

    /** Those placed in this file. An import of a file with errors is one of them. */
    public List<Diagnostic> ownDiagnostics() {
        return diagnostics.stream()
                .filter(found -> found.span().source() == source)
                .toList();
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}

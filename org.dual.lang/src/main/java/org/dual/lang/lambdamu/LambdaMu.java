package org.dual.lang.lambdamu;

import java.util.List;
import org.dual.lang.calculus.Discipline;
import org.dual.lang.calculus.Program;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.validation.Analysis;

/** Files under {@code pragma lambdamu}. */
public final class LambdaMu {
    private LambdaMu() {}

    /** Called for a file that parses and whose names are all linked. */
    public static List<Diagnostic> check(SourceFile file) {
        Span pragma = Spans.of(file.getPragmas().get(0));
        return List.of(new Diagnostic(Code.NOT_LAMBDAMU, pragma, "pragma lambdamu is not supported yet"));
    }

    public static Program program(Analysis analysis, Discipline strategy) {
        throw new UsageException("pragma lambdamu is not supported yet");
    }

    public static List<Diagnostic> warnings(Analysis analysis, Discipline strategy) {
        throw new UsageException("pragma lambdamu is not supported yet");
    }
}

package org.dual.lang.generator;

import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.functional.translate.EntryPoint;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;
import org.dual.lang.transform.Encoder;
import org.dual.lang.transform.Focus;
import org.dual.lang.transform.Simplifier;

/** The text of a checked file after the passes: one file that holds all that it needs of its imports. */
public final class CoreText {
    private CoreText() {}

    /** The encoding into System D: the paper's, or with {@code simplify} the lighter one. */
    public static String of(Analysis analysis, boolean simplify) {
        return DeepStack.call(() -> {
            Program program = selfContained(analysis);
            return Printer.program(simplify ? Simplifier.of(program) : Encoder.of(program), true);
        });
    }

    /** The program with flat patterns and focused. */
    public static String focused(Analysis analysis) {
        return DeepStack.call(() -> Printer.program(
                Focus.of(selfContained(analysis)), analysis.pragmas().core()));
    }

    /** The file's own types and definitions, with the imported ones and the witnesses that they reach. */
    public static Program selfContained(Analysis analysis) {
        if (!analysis.frontEnd().isSystemCd()) {
            throw new UsageException(analysis.source().name()
                    + " is under `pragma lambdamu` and has no meaning without a strategy; `dual polarize` compiles it");
        }
        return analysis.selfContained(EntryPoint.Style.TEXT);
    }
}

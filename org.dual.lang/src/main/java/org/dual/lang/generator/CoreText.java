package org.dual.lang.generator;

import java.util.HashSet;
import java.util.Set;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.transform.Encoder;
import org.dual.lang.transform.Focus;
import org.dual.lang.transform.Reachable;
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
        Set<Object> own = new HashSet<>();
        for (Declaration declaration : analysis.syntax().getDeclarations()) {
            if (declaration instanceof DefDeclaration) {
                own.addAll(analysis.facts().signatures(declaration));
            } else if (declaration instanceof TypeTarget type) {
                analysis.facts().head(type).ifPresent(own::add);
            }
        }
        return Reachable.from(analysis.program(), own::contains, own::contains);
    }
}

package org.dual.lang.driver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.debug.Dialect;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.parsing.Spans;
import org.dual.lang.run.Invocation;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.Source;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;

/** Gets a checked file ready for an engine. */
public final class Runs {
    private Runs() {}

    /** With {@code core}, the core encoding is run in place of the source. */
    public static Invocation prepare(
            Analysis analysis,
            String entry,
            List<String> arguments,
            OptionalLong fuel,
            Optional<Discipline> strategy,
            boolean core) {
        if (core && !analysis.frontEnd().isSystemCd()) {
            throw new UsageException("a file under `pragma lambdamu` has no core encoding; see `dual polarize`");
        }
        Program program = Phases.program(under(analysis, strategy), entry);
        return Phases.enter(Phases.focus(program, core), entry, arguments, fuel);
    }

    /** How a debugger shows each file of an analysis, which must be under the strategy of the run. */
    public static Function<Source, Dialect> dialects(Analysis analysis) {
        Map<Source, Dialect> dialects = new HashMap<>();
        for (SourceFile file : analysis.files()) {
            FrontEnd.of(file)
                    .typeWords(analysis)
                    .ifPresent(
                            words -> dialects.put(Spans.sourceOf(file), new Dialect(Dialect.Form.TRANSLATED, words)));
            FileScope.of(file).support().ifPresent(support -> dialects.put(Spans.sourceOf(support), Dialect.UNSEEN));
        }
        return source -> dialects.getOrDefault(source, Dialect.CALCULUS);
    }

    /** Throws a {@link UsageException} unless the file offers the strategy and checks under it. */
    public static Analysis under(Analysis analysis, Optional<Discipline> strategy) {
        return Phases.choose(analysis, strategy);
    }
}

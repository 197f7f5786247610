package org.dual.lang.driver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.lambdamu.LambdaMu;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;
import org.dual.lang.transform.Encoder;
import org.dual.lang.transform.Focus;
import org.dual.lang.validation.Analysis;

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
        return DeepStack.call(() -> Entries.invoke(focused(analysis, strategy, core), entry, arguments, fuel));
    }

    private static Program focused(Analysis analysis, Optional<Discipline> strategy, boolean core) {
        if (!analysis.pragmas().lambdamu()) {
            if (strategy.isPresent()) {
                throw new UsageException("--strategy is for files under `pragma lambdamu`; here the types decide");
            }
            return core ? Encoder.of(analysis.program()) : Focus.of(analysis.program());
        }
        if (core) {
            throw new UsageException("a file under `pragma lambdamu` has no core encoding; see `dual polarize`");
        }
        return LambdaMu.program(
                analysis.files(),
                strategy.orElseThrow(() -> new UsageException(
                        "a file under `pragma lambdamu` runs with --strategy value, name, need or coneed")));
    }
}

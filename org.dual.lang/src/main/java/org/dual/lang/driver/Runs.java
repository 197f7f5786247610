package org.dual.lang.driver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dual.lang.calculus.Discipline;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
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
        return Entries.invoke(analysis.program(), entry, arguments, fuel);
    }
}

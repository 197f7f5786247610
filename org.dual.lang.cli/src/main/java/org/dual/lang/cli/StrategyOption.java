package org.dual.lang.cli;

import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import picocli.CommandLine.Option;

/** The choice of a strategy, for every command that takes a file which may leave it open. */
final class StrategyOption {
    @Option(
            names = "--strategy",
            paramLabel = "STRATEGY",
            description =
                    "For a file that leaves it open: value, name, need or coneed. A functional file is by value unless this says otherwise.")
    Optional<Discipline> chosen = Optional.empty();
}

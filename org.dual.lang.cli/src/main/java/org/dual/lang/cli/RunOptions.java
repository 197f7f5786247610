package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to run, for every command that runs a program. */
final class RunOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
    Path file;

    @Parameters(
            index = "1..*",
            paramLabel = "ARG",
            description =
                    "Values for the entry's inputs of type Int, Float, Bool and String, in order. Put -- before a string that starts with a dash.")
    List<String> arguments = List.of();

    @Option(names = "--entry", paramLabel = "NAME", description = "The definition to run (default: main).")
    String entry = Entries.DEFAULT;

    @Option(names = "--fuel", paramLabel = "N", description = "Give up with status 4 after N steps.")
    Long fuel;

    @Mixin
    StrategyOption strategy;

    @Option(names = "--core", description = "Run the program's encoding into the core calculus.")
    boolean core;

    Invocation prepare(Analysis analysis) {
        OptionalLong limit = fuel == null ? OptionalLong.empty() : OptionalLong.of(fuel);
        return Runs.prepare(analysis, entry, arguments, limit, strategy.chosen, core);
    }

    /** Reports a run that did not finish, and returns the exit status of any run. */
    int conclude(Outcome outcome, Terminal terminal) {
        if (outcome instanceof Outcome.Failed failed) {
            Failures.report(failed, terminal);
            return Exit.RUN_FAILED;
        }
        if (outcome instanceof Outcome.OutOfFuel) {
            terminal.complain("out of fuel: the run had not ended after " + fuel + (fuel == 1 ? " step" : " steps"));
            return Exit.OUT_OF_FUEL;
        }
        return Exit.DONE;
    }
}

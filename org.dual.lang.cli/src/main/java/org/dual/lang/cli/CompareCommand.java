package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.List;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ide.paper.Comparisons;
import org.dual.lang.run.Entries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Run a program under all four strategies, and show the result, steps and output of each.")
final class CompareCommand extends DualCommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A functional file that names no strategy, or one under pragma lambdamu.")
    Path file;

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Values for the entry's inputs, as for dual run.")
    List<String> arguments = List.of();

    @Option(names = "--entry", paramLabel = "NAME", description = "The definition to run (default: main).")
    String entry = Entries.DEFAULT;

    @Option(
            names = "--fuel",
            paramLabel = "N",
            description = "Stop each run after N steps (default: 1000000, or 100000 for pragma lambdamu).")
    Long fuel;

    @Override
    public Integer call() {
        Analysis analysis = load(file);
        long limit = fuel == null ? Comparisons.usualFuel(analysis) : fuel;
        terminal()
                .print(Comparisons.of(
                        analysis, entry, arguments, limit, terminal().in()));
        return Exit.DONE;
    }
}

package org.dual.lang.cli;

import java.nio.file.Path;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.lambdamu.GraphText;
import org.dual.lang.lambdamu.ReductionGraph;
import org.dual.lang.run.Entries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explore",
        description = "Reduce a lambdamu program in every way: list its normal forms and say whether it is confluent.")
final class ExploreCommand extends DualCommand {
    enum Format {
        TEXT,
        DOT
    }

    @Parameters(paramLabel = "FILE", description = "A file under pragma lambdamu.")
    Path file;

    @Option(names = "--entry", paramLabel = "NAME", description = "The definition to reduce (default: main).")
    String entry = Entries.DEFAULT;

    @Option(names = "--fuel", paramLabel = "N", description = "Take at most N steps in all (default: 10000).")
    long fuel = Strategies.EXPLORE_FUEL;

    @Option(
            names = "--format",
            paramLabel = "text|dot",
            description = "With dot, draw the reduction graph for Graphviz.")
    Format format = Format.TEXT;

    @Override
    public Integer call() {
        ReductionGraph graph = Strategies.explore(load(file), entry, fuel);
        terminal().print(format == Format.DOT ? GraphText.dot(graph) : GraphText.summary(graph));
        switch (graph.ending()) {
            case COMPLETE -> {
                return Exit.DONE;
            }
            case OUT_OF_FUEL -> terminal().complain("out of fuel after " + fuel + " steps; more --fuel goes further");
            case TOO_LARGE ->
                terminal().complain("the commands grew too large for this much fuel; more --fuel goes further");
        }
        return Exit.OUT_OF_FUEL;
    }
}

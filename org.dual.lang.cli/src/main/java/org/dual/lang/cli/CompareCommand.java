package org.dual.lang.cli;

import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.run.Entries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Run a lambdamu program under all four strategies, and count the steps.")
final class CompareCommand extends LambdaMuCommand {

    @Option(names = "--entry", paramLabel = "NAME", description = "The definition to run (default: main).")
    String entry = Entries.DEFAULT;

    @Option(names = "--fuel", paramLabel = "N", description = "Stop each run after N steps (default: 100000).")
    long fuel = Strategies.COMPARE_FUEL;

    @Override
    public Integer call() {
        terminal().print(Strategies.compare(load(file), entry, fuel));
        return Exit.DONE;
    }
}

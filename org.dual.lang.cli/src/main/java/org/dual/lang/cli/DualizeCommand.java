package org.dual.lang.cli;

import java.nio.file.Path;
import org.dual.lang.ide.paper.Translations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "dualize", description = "Print the dual of a program, in which producers and consumers change places.")
final class DualizeCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A program in System CD or System D, or a functional one.")
    Path file;

    @Mixin
    StrategyOption strategy;

    @Override
    public Integer call() {
        terminal().print(Translations.dual(load(file, strategy.chosen)));
        return Exit.DONE;
    }
}

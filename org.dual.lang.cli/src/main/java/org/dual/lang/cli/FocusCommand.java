package org.dual.lang.cli;

import java.nio.file.Path;
import org.dual.lang.generator.CoreText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "focus", description = "Print a program as it runs: with flat patterns, and focused.")
final class FocusCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A program in System CD, or a functional one.")
    Path file;

    @Mixin
    StrategyOption strategy;

    @Override
    public Integer call() {
        terminal().print(CoreText.focused(load(file, strategy.chosen)));
        return Exit.DONE;
    }
}

package org.dual.lang.cli;

import java.nio.file.Path;
import org.dual.lang.generator.CoreText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "focus", description = "Print a program as it runs: with flat patterns, and focused.")
final class FocusCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A System CD program.")
    Path file;

    @Override
    public Integer call() {
        terminal().print(CoreText.focused(load(file)));
        return Exit.DONE;
    }
}

package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "latex")
final class LatexCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("latex is not supported yet");
    }
}

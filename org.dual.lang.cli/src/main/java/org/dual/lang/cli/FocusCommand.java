package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "focus")
final class FocusCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("focus is not supported yet");
    }
}

package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "check")
final class CheckCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("check is not supported yet");
    }
}

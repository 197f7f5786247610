package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "prove")
final class ProveCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("prove is not supported yet");
    }
}

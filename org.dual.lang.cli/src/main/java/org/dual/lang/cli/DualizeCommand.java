package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "dualize")
final class DualizeCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("dualize is not supported yet");
    }
}

package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "run")
final class RunCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("run is not supported yet");
    }
}

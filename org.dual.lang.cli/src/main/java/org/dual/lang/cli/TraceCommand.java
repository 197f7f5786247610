package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "trace")
final class TraceCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("trace is not supported yet");
    }
}

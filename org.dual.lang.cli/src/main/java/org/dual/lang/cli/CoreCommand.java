package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "core")
final class CoreCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("core is not supported yet");
    }
}

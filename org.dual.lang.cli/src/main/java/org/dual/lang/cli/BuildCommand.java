package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "build")
final class BuildCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("build is not supported yet");
    }
}

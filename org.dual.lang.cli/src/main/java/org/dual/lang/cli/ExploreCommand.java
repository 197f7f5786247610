package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "explore")
final class ExploreCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("explore is not supported yet");
    }
}

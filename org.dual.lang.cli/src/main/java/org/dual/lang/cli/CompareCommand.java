package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "compare")
final class CompareCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("compare is not supported yet");
    }
}

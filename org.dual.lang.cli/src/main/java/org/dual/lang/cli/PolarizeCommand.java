package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "polarize")
final class PolarizeCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("polarize is not supported yet");
    }
}

package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "fmt")
final class FmtCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("fmt is not supported yet");
    }
}

package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "repl")
final class ReplCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("repl is not supported yet");
    }
}

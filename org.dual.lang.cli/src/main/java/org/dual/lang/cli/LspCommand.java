package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "lsp")
final class LspCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("lsp is not supported yet");
    }
}

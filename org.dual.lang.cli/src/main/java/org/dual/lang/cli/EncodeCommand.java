package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "encode")
final class EncodeCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("encode is not supported yet");
    }
}

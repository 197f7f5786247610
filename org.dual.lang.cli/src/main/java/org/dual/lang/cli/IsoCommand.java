package org.dual.lang.cli;

import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;

@Command(name = "iso")
final class IsoCommand extends DualCommand {
    @Override
    public Integer call() {
        throw new UsageException("iso is not supported yet");
    }
}

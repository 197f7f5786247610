package org.dual.lang.cli;

import java.util.OptionalLong;
import org.dual.lang.ide.server.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand extends DualCommand {
    /** The protocol's exit status for a client that leaves without asking for a shutdown. */
    private static final int NOT_SHUT_DOWN = 1;

    @Option(names = "--stdio", description = "Accepted because many clients pass it; it changes nothing.")
    boolean stdio;

    @Option(
            names = "--clientProcessId",
            paramLabel = "PID",
            description = "The editor's process. The server ends when it does.")
    Long clientProcess;

    @Override
    public Integer call() {
        OptionalLong client = clientProcess == null ? OptionalLong.empty() : OptionalLong.of(clientProcess);
        return Connection.serve(terminal().in(), terminal().rawOut(), client) ? Exit.DONE : NOT_SHUT_DOWN;
    }
}

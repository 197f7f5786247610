package org.dual.lang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.cli.repl.Repl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "repl", description = "Declare, run, inspect and step through code interactively.")
final class ReplCommand extends DualCommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A program to load first.")
    Path file;

    @Option(
            names = "--strategy",
            paramLabel = "STRATEGY",
            description = "For pragma lambdamu: value (the default), name, need or coneed.")
    Discipline strategy = Discipline.VALUE;

    @Override
    public Integer call() throws IOException {
        return new Repl(terminal(), strategy).run(Optional.ofNullable(file)) ? Exit.DONE : Exit.SOURCE_ERRORS;
    }
}

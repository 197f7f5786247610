package org.dual.lang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.cli.repl.QueuedInput;
import org.dual.lang.cli.repl.Repl;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "repl", description = "Declare, run, inspect and step through code interactively.")
final class ReplCommand extends DualCommand {
    private static final int CTRL_C = 3;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A program to load first.")
    Path file;

    @Option(
            names = "--strategy",
            paramLabel = "STRATEGY",
            description = "For generic functional code and pragma lambdamu: value (the default), name, need or coneed.")
    Optional<Discipline> strategy = Optional.empty();

    @Option(names = "--functional", description = "With no file, start under pragma functional.")
    boolean functional;

    @Option(
            names = "--console",
            description = "For an editor's console, which is no terminal: show prompts, and take U+0003 as Ctrl-C.")
    boolean console;

    @Override
    public Integer call() throws IOException {
        if (file != null && functional) {
            throw new UsageException("a file's own pragma tells its language; leave out --functional, or the file");
        }
        if (file != null && strategy.isPresent()) {
            SourceFile syntax = new Workspace().parse(file, FileText.read(file));
            if (Headers.pragmasOf(syntax).functional()) {
                FrontEnd.of(syntax).strategies().require(strategy);
            }
        }
        if (console) {
            converse();
            return Exit.DONE;
        }
        return repl(terminal()).run(Optional.ofNullable(file)) ? Exit.DONE : Exit.SOURCE_ERRORS;
    }

    private Repl repl(Terminal streams) {
        Repl repl = new Repl(streams, strategy.orElse(Discipline.VALUE));
        if (functional) {
            repl.beFunctional();
        }
        return repl;
    }

    /** The input is read ahead, so that Ctrl-C is seen while the REPL is busy. */
    private void converse() {
        QueuedInput typed = new QueuedInput();
        Repl repl = repl(terminal().reading(typed));
        Thread reader = new Thread(
                () -> {
                    try (typed) {
                        for (int next = terminal().in().read();
                                next >= 0;
                                next = terminal().in().read()) {
                            if (next == CTRL_C) {
                                repl.interrupt();
                            } else {
                                typed.add(next);
                            }
                        }
                    } catch (IOException e) {
                        terminal().complain("cannot read the input: " + FileText.reason(e));
                    }
                },
                "dual-console");
        reader.setDaemon(true);
        reader.start();
        repl.converse(Optional.ofNullable(file));
    }
}

package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/**
 * The base of all commands. A command runs on the deep stack and returns its {@link Exit} status. It may also throw a
 * {@link UsageException} or {@link Budget.Exceeded}, which {@link Main} reports.
 */
public abstract class DualCommand implements Callable<Integer> {
    /** Ends a command whose source has errors, once they are reported. */
    static final class SourceErrors extends RuntimeException {
        private static final long serialVersionUID = 1L;

        SourceErrors() {
            super(null, null, false, false);
        }
    }

    @ParentCommand
    Main main;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    protected final Terminal terminal() {
        return main.terminal();
    }

    /** Checks a file and reports its diagnostics. The command ends here if there are errors. */
    protected final Analysis load(Path file) {
        return accept(new Workspace().load(file));
    }

    /** The same under a strategy, which is a usage error if the file does not offer it. */
    protected final Analysis load(Path file, Optional<Discipline> strategy) {
        Analysis analysis = accept(new Workspace().loadAt(file, strategy));
        strategy.ifPresent(chosen -> analysis.frontEnd().strategies().require(strategy));
        return analysis;
    }

    protected final Analysis accept(Analysis analysis) {
        analysis.diagnostics().forEach(terminal()::report);
        if (analysis.hasErrors()) {
            throw new SourceErrors();
        }
        return analysis;
    }

    /** Loads what the command will need, while another thread loads the grammar. It must not touch EMF. */
    void warmUp() {
        Builtin.all();
    }
}

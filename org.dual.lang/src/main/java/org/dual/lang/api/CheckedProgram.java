package org.dual.lang.api;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.CoreText;
import org.dual.lang.jvm.FastEngine;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.LineConsole;
import org.dual.lang.runtime.World;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;
import org.dual.lang.validation.ModelCheck;

/** A file that has been checked. If it has errors, compiling and running throw {@link IllegalStateException}. */
public final class CheckedProgram {
    /** Null for a model that has no text, and so has an error. */
    private final Analysis analysis;

    private final List<Problem> problems;

    CheckedProgram(Analysis analysis) {
        this.analysis = analysis;
        this.problems = Lists.map(analysis.diagnostics(), found -> new Problem(found, Optional.empty()));
    }

    CheckedProgram(ModelCheck check) {
        this.analysis = check.analysis();
        this.problems = Lists.map(
                Lists.concat(check.misread(), analysis.diagnostics()),
                found -> new Problem(found, check.reading().elementAt(found.span())));
    }

    CheckedProgram(Problem error) {
        this.analysis = null;
        this.problems = List.of(error);
    }

    /** Errors and warnings, those of imported files included. */
    public List<Problem> problems() {
        return problems;
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The text that {@code dual core} prints. */
    public String compileToCore() {
        return whenSound(() -> CoreText.of(analysis, false));
    }

    /**
     * The same for a functional file that leaves its strategy open.
     *
     * @throws IllegalArgumentException if the strategy does not suit the program
     */
    public String compileToCore(String strategy) {
        Optional<Discipline> chosen = Optional.of(RunRequest.strategyNamed(strategy));
        return whenSound(() -> CoreText.of(Runs.under(analysis, chosen), false));
    }

    /**
     * Runs to the end, handing over each line that the program prints, possibly on another thread.
     *
     * @throws IllegalArgumentException if the entry, the arguments or the strategy do not suit the program
     */
    public RunResult run(RunRequest request, Consumer<String> printLine) {
        return run(request, InputStream.nullInputStream(), printLine);
    }

    /** Runs with a standard input, which is read as UTF-8 and is not closed. */
    public RunResult run(RunRequest request, InputStream input, Consumer<String> printLine) {
        Outcome outcome = whenSound(() -> {
            Invocation invocation =
                    Runs.prepare(analysis, request.entry, request.arguments, request.fuel, request.strategy, false);
            try (LineConsole console = new LineConsole(printLine)) {
                return new FastEngine().run(invocation, new World(console, input, request.directory));
            }
        });
        if (outcome instanceof Outcome.Finished finished) {
            return new RunResult(RunResult.Status.FINISHED, finished.line());
        }
        return outcome instanceof Outcome.Failed failed
                ? new RunResult(RunResult.Status.FAILED, failed.message())
                : new RunResult(RunResult.Status.OUT_OF_FUEL, "out of fuel");
    }

    private <T> T whenSound(Supplier<T> work) {
        problems.stream().filter(Problem::isError).findFirst().ifPresent(error -> {
            throw new IllegalStateException("the program has errors, the first of which is\n" + error);
        });
        try {
            return DeepStack.call(work);
        } catch (UsageException | Budget.Exceeded e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}

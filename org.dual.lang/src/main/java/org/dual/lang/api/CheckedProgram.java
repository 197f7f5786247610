package org.dual.lang.api;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.CoreText;
import org.dual.lang.jvm.FastEngine;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;

/** A file that has been checked. If it has errors, compiling and running throw {@link IllegalStateException}. */
public final class CheckedProgram {
    private final Analysis analysis;
    private final List<Problem> problems;

    CheckedProgram(Analysis analysis) {
        this.analysis = analysis;
        this.problems = Lists.map(analysis.diagnostics(), Problem::new);
    }

    /** Errors and warnings, those of imported files included. */
    public List<Problem> problems() {
        return problems;
    }

    public boolean hasErrors() {
        return analysis.hasErrors();
    }

    /** The text that {@code dual core} prints. */
    public String compileToCore() {
        return whenSound(() -> CoreText.of(analysis, false));
    }

    /**
     * Runs to the end, handing over each line that the program prints, possibly on another thread.
     *
     * @throws IllegalArgumentException if the entry, the arguments or the strategy do not suit the program
     */
    public RunResult run(RunRequest request, Consumer<String> printLine) {
        Outcome outcome = whenSound(() -> new FastEngine()
                .run(
                        Runs.prepare(analysis, request.entry, request.arguments, request.fuel, request.strategy, false),
                        printLine));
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

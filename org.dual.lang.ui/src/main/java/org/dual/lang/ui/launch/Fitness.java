package org.dual.lang.ui.launch;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Name;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.frontend.StrategyChoice;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Dialogs;

/**
 * How the settings of a launch fit its file, in the words of the dialog.
 *
 * @param error why there can be no run
 * @param missing the entry's inputs that get no argument; a run leaves them free
 * @param run the run, if there is no error
 */
record Fitness(Optional<String> error, List<String> missing, Optional<Run> run) {
    /** What runs, and the file's analysis under the run's strategy. */
    record Run(Invocation invocation, Analysis analysis) {}
    /** The file must have no errors. This compiles it, so it is not for the UI thread. */
    static Fitness of(RunSettings settings, Analysis analysis) {
        try {
            settings.complaint().or(() -> complaint(settings, analysis)).ifPresent(complaint -> {
                throw new UsageException(complaint);
            });
            Analysis chosen = analysis.at(settings.discipline());
            Invocation invocation = settings.prepare(chosen);
            List<String> missing = invocation.arguments().stream()
                    .flatMap(argument -> argument instanceof Name free
                            ? Entries.primitiveInput(free).map(type -> free.text()).stream()
                            : Stream.empty())
                    .toList();
            return new Fitness(Optional.empty(), missing, Optional.of(new Run(invocation, chosen)));
        } catch (UsageException | Budget.Exceeded refusal) {
            return refused(Dialogs.sentence(refusal.getMessage()));
        }
    }

    static Fitness refused(String error) {
        return new Fitness(Optional.of(error), List.of(), Optional.empty());
    }

    /** What the command would say in terms of its flags. */
    private static Optional<String> complaint(RunSettings settings, Analysis analysis) {
        StrategyChoice strategies = analysis.frontEnd().strategies();
        if (strategies.isRequired() && settings.strategy().isEmpty()) {
            return Optional.of("Choose a Strategy: this file leaves it open.");
        }
        if (settings.discipline()
                .filter(asked -> !strategies.offered().contains(asked))
                .isPresent()) {
            return Optional.of("Clear the Strategy: this file decides its own.");
        }
        return settings.core() && !analysis.frontEnd().isSystemCd()
                ? Optional.of("This file has no core D encoding. Clear that box, or polarize the file first.")
                : Optional.empty();
    }

    /** Whether the run needs nothing more from the user. */
    boolean isComplete() {
        return error.isEmpty() && missing.isEmpty();
    }

    Optional<String> warning() {
        return Optional.of(String.join(", ", missing))
                .filter(names -> !names.isEmpty())
                .map(names -> "Arguments has no value for " + names);
    }
}

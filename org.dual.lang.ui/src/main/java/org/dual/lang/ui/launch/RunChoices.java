package org.dual.lang.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dual.lang.ide.paper.Refusals;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.ide.services.RunnableDefinition;
import org.dual.lang.ide.services.Runnables;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.DualFiles;

/** What a file offers to a launch, with its editor's text if that is not saved yet. */
record RunChoices(Snapshot snapshot, List<RunnableDefinition> entries) {
    /** Throws a {@link UsageException} if the file has errors. Not for the UI thread. */
    static RunChoices of(Path file) {
        Map<Path, String> unsaved = DualFiles.unsaved();
        Snapshot snapshot = Snapshot.of(file, DualFiles.textOf(FileIdentity.of(file), unsaved), unsaved);
        Refusals.requireClean(file, snapshot.analysis());
        return new RunChoices(snapshot, Runnables.of(snapshot));
    }

    boolean takesStrategy() {
        return !Strategies.of(snapshot.analysis()).isEmpty();
    }

    /** The inputs that arguments fill, as a line. */
    String parametersOf(String entry) {
        return entries.stream()
                .filter(definition -> definition.name().equals(entry))
                .map(definition -> definition.inputs().isEmpty() ? "none" : String.join(", ", definition.inputs()))
                .findFirst()
                .orElse("");
    }

    Fitness fitness(RunSettings settings) {
        return Fitness.of(settings, snapshot.analysis());
    }
}

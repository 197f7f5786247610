package org.dual.lang.ide.services;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.driver.Workspace;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.typing.Facts;
import org.dual.lang.validation.Analysis;

/** One version of a file with its analysis, from which the services answer. It may be shared between threads. */
public final class Snapshot {
    private final Path file;
    private final String text;
    private final Map<Path, String> unsaved;
    private final Analysis analysis;
    private final Supplier<List<Occurrence>> occurrences;

    private Snapshot(Path file, String text, Map<Path, String> unsaved) {
        this.file = file;
        this.text = text;
        this.unsaved = unsaved;
        this.analysis = new Workspace(path -> Optional.ofNullable(unsaved.get(path))).load(file, text);
        this.occurrences = Suppliers.memoize(() -> Occurrence.allIn(analysis.syntax()));
    }

    /** Analyses a text as the given file. Other files are taken from the editors' unsaved texts, or else from disk. */
    public static Snapshot of(Path file, String text, Map<Path, String> unsaved) {
        Map<Path, String> texts = new HashMap<>();
        unsaved.forEach((path, other) -> texts.put(normalized(path), other));
        texts.put(normalized(file), text);
        return DeepStack.call(() -> new Snapshot(normalized(file), text, Map.copyOf(texts)));
    }

    static Path normalized(Path file) {
        return file.toAbsolutePath().normalize();
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public Analysis analysis() {
        return analysis;
    }

    public Facts facts() {
        return analysis.facts();
    }

    /** The errors and warnings placed in this file. A copy of the library has none. */
    public List<Diagnostic> diagnostics() {
        return LibraryCopies.contains(file) ? List.of() : DeepStack.call(analysis::ownDiagnostics);
    }

    /** False if a change to the other file cannot change this analysis. */
    public boolean mayDependOn(Path other) {
        // Names are compared, since a link may lead to the same file by another path.
        return analysis.files().stream()
                .anyMatch(loaded -> FileScope.of(loaded).imports().size()
                                < loaded.getImports().size()
                        || Objects.equals(
                                LibraryCopies.fileOf(Spans.sourceOf(loaded)).getFileName(), other.getFileName()));
    }

    /** The texts that this analysis saw instead of the files on disk, its own included. */
    public Map<Path, String> unsaved() {
        return unsaved;
    }

    public Optional<String> textOf(Path other) {
        return Optional.ofNullable(unsaved.get(other)).or(() -> SavedFiles.read(other));
    }

    /** Every name in the file, in order. */
    public List<Occurrence> occurrences() {
        return occurrences.get();
    }

    public Optional<Occurrence> occurrenceAt(int offset) {
        return occurrences().stream()
                .filter(found -> found.extent().touches(offset))
                .findFirst();
    }
}

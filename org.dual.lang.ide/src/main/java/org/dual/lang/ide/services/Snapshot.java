package org.dual.lang.ide.services;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.typing.Facts;

/** One version of a file with its analysis, from which the services answer. It may be shared between threads. */
public final class Snapshot {
    private final Path file;
    private final String text;
    private final Map<Path, String> unsaved;
    private final Analysis analysis;
    private final Supplier<SourceFacts> sourceFacts;
    private final Supplier<List<Occurrence>> occurrences;

    private Snapshot(Path file, String text, Map<Path, String> unsaved) {
        this.file = file;
        this.text = text;
        this.unsaved = unsaved;
        this.analysis = new Workspace(this::unsavedText).load(file, text);
        this.occurrences = Suppliers.memoize(() -> Occurrence.allIn(analysis.syntax(), text));
        this.sourceFacts = Suppliers.memoize(() -> analysis.frontEnd().sourceFacts(analysis));
    }

    /**
     * Analyses a text as the given file. Other files are taken from the editors' unsaved texts, or else from disk. Of
     * two texts for one file, the first counts.
     */
    public static Snapshot of(Path file, String text, Map<Path, String> unsaved) {
        Map<Path, String> texts = new LinkedHashMap<>(Map.of(FileIdentity.of(file), text));
        unsaved.forEach((path, other) -> texts.putIfAbsent(FileIdentity.of(path), other));
        return DeepStack.call(() -> new Snapshot(normalized(file), text, Collections.unmodifiableMap(texts)));
    }

    /** Absolute, and still through its links, since an editor knows the file by that route. */
    static Path normalized(Path file) {
        Path absolute = file.toAbsolutePath();
        Path plain = absolute.normalize();
        return plain.equals(absolute) || FileIdentity.same(plain, absolute) ? plain : FileIdentity.of(absolute);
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

    /** What the file's front end says in its own words. Where it says nothing, {@link #facts} may. */
    public SourceFacts sourceFacts() {
        return sourceFacts.get();
    }

    /** Whether the file's language has types of its own, which {@link #sourceFacts} tells in place of the calculus's. */
    public boolean hasOwnTypes() {
        return analysis.pragmas().functional();
    }

    /** Whether a keyword or a symbol has a use in the file's language. */
    public boolean allows(String word) {
        return analysis.frontEnd().allows(word);
    }

    /** Whether the file's language has kinds, and with them disciplines, sides and connectives to speak of. */
    public boolean hasKinds() {
        return allows("+");
    }

    /** The errors and warnings placed in this file. A copy of the library has none. */
    public List<Diagnostic> diagnostics() {
        return LibraryCopies.contains(file) ? List.of() : DeepStack.call(analysis::ownDiagnostics);
    }

    /** False if a change to the other file, or to all in the other folder, cannot change this analysis. */
    public boolean mayDependOn(Path other) {
        Path real = FileIdentity.of(other);
        return analysis.files().stream().anyMatch(loaded -> {
            Path route = LibraryCopies.fileOf(Spans.sourceOf(loaded));
            return FileScope.of(loaded).imports().size() < loaded.getImports().size()
                    || route.startsWith(other)
                    || FileIdentity.of(route).startsWith(real)
                    || FileIdentity.same(route, other);
        });
    }

    /** The texts that this analysis saw instead of the files on disk, its own included, by {@link FileIdentity}. */
    public Map<Path, String> unsaved() {
        return unsaved;
    }

    public Optional<String> textOf(Path other) {
        return unsavedText(other).or(() -> SavedFiles.read(other));
    }

    private Optional<String> unsavedText(Path other) {
        return SavedFiles.sameAs(other, unsaved.keySet()).map(unsaved::get);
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

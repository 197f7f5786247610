package org.dual.lang.ide.server;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.services.SavedFiles;
import org.dual.lang.ide.text.TextChange;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The open documents at one moment. It never changes, so a request sees the texts that the client meant. */
record OpenFiles(Map<Path, OpenFile> byPath) {
    static final OpenFiles NONE = new OpenFiles(Map.of());

    Optional<OpenFile> find(String uri) {
        return Optional.ofNullable(byPath.get(FileUris.toPath(uri)));
    }

    OpenFiles with(OpenFile file) {
        Map<Path, OpenFile> files = new LinkedHashMap<>(Map.of(file.path(), file));
        without(file.path()).byPath.forEach(files::put);
        return new OpenFiles(files);
    }

    OpenFiles without(Path path) {
        Map<Path, OpenFile> files = new LinkedHashMap<>(afterChangeTo(path).byPath);
        files.remove(path);
        return new OpenFiles(files);
    }

    OpenFiles afterChangeTo(Path path) {
        Map<Path, OpenFile> files = new LinkedHashMap<>(byPath);
        files.replaceAll((key, file) -> file.afterChangeTo(path));
        return new OpenFiles(files);
    }

    /** Whether a document has the text that it had earlier, but has lost its analysis to a change elsewhere. */
    boolean outdatesUnchangedOf(OpenFiles earlier) {
        return earlier.byPath.values().stream().anyMatch(old -> {
            OpenFile now = byPath.get(old.path());
            return now != null && now != old && now.version() == old.version() && old.isAnalysed();
        });
    }

    /** The one that changed last comes first, and so counts if a file is open under two names. */
    Map<Path, String> texts() {
        return Maps.transformValues(byPath, OpenFile::text);
    }

    /** The open document, under this name or another, or else the file as it is on disk. */
    Optional<OpenFile> read(Path path) {
        return SavedFiles.sameAs(path, byPath.keySet()).map(byPath::get).or(() -> SavedFiles.read(path)
                .map(text -> new OpenFile(path.toUri().toString(), 0, text)));
    }

    WorkspaceEdit edit(Map<Path, List<TextChange>> changes) {
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        changes.forEach((path, inFile) -> {
            OpenFile changed = read(path).orElseThrow();
            edits.put(changed.uri(), changed.positions().edits(inFile));
        });
        return new WorkspaceEdit(edits);
    }
}

package org.dual.lang.ide.server;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dual.lang.ide.services.SavedFiles;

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

    Map<Path, String> texts() {
        return byPath.values().stream().collect(Collectors.toMap(OpenFile::path, OpenFile::text));
    }

    /** The open document, or else the file as it is on disk. */
    Optional<OpenFile> read(Path path) {
        return Optional.ofNullable(byPath.get(path)).or(() -> SavedFiles.read(path)
                .map(text -> new OpenFile(path.toUri().toString(), 0, text)));
    }
}

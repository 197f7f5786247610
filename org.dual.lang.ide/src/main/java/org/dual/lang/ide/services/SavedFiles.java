package org.dual.lang.ide.services;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;

/** Reads files that may have vanished. */
public final class SavedFiles {
    private SavedFiles() {}

    public static Optional<String> read(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(FileText.read(file).text()) : Optional.empty();
        } catch (UsageException unreadable) {
            return Optional.empty();
        }
    }

    /** Of some paths, the given one, or else the first that leads to the same file. */
    public static Optional<Path> sameAs(Path file, Collection<Path> paths) {
        if (paths.contains(file)) {
            return Optional.of(file);
        }
        Object wanted = Identity.ofFile(file);
        return paths.stream()
                .filter(path -> Identity.ofFile(path).equals(wanted))
                .findFirst();
    }
}

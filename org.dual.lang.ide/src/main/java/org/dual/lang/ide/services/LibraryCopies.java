package org.dual.lang.ide.services;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.runtime.io.CarefulWrite;
import org.dual.lang.scoping.Library;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.Source;

/** Editors open files, and the standard library is inside a jar. So a part of it is copied to the user's cache. */
public final class LibraryCopies {

    private LibraryCopies() {}

    /** The file of a source. For a part of the library it exists only after {@link #provide}. */
    public static Path fileOf(Source source) {
        if (!source.name().startsWith(Library.PREFIX)) {
            return Snapshot.normalized(Path.of(source.name()));
        }
        String version = Hashing.sha256()
                .hashString(source.text(), StandardCharsets.UTF_8)
                .toString()
                .substring(0, 12);
        return folder().resolve(version).resolve(source.name().substring(Library.PREFIX.length()) + ".dual");
    }

    public static boolean contains(Path file) {
        return FileIdentity.of(file).startsWith(FileIdentity.of(folder()));
    }

    /** The file of a source, written if need be. Empty if the cache cannot be written. */
    static Optional<Path> provide(Source source) {
        Path file = fileOf(source);
        if (!source.name().startsWith(Library.PREFIX) || Files.exists(file)) {
            return Optional.of(file);
        }
        try {
            CarefulWrite.readOnlyCopy(file, source.text());
            return Optional.of(file);
        } catch (IOException e) {
            return Optional.of(file).filter(Files::exists);
        }
    }

    private static Path folder() {
        return cache().resolve("library");
    }

    /** Dual's part of the user's cache. */
    public static Path cache() {
        Path cache = Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
                .map(Path::of)
                .filter(Path::isAbsolute)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"));
        return Snapshot.normalized(cache.resolve("dual"));
    }
}

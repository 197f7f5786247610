package org.dual.lang.ide.server;

import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** Turns the names that clients give to documents into paths. */
final class FileUris {
    // Clients differ in what they escape, so escape whatever is left.
    private static final PercentEscaper LEFTOVERS = new PercentEscaper("%/:@!$&'()*+,;=-._~", false);
    private static final PercentEscaper EVERYTHING = new PercentEscaper("-", false);

    private FileUris() {}

    /** A document that is no file, such as an unsaved buffer, is treated as a file in the working directory. */
    static Path toPath(String uri) {
        return toFile(uri)
                .orElseGet(() -> Path.of(EVERYTHING.escape(uri) + ".dual").toAbsolutePath());
    }

    static Optional<Path> toFile(String uri) {
        if (!uri.startsWith("file:")) {
            return Optional.empty();
        }
        try {
            String local = uri.replaceFirst("^file:(//localhost)?/(?!/)", "file:///");
            return Optional.of(Path.of(URI.create(LEFTOVERS.escape(local))).normalize());
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}

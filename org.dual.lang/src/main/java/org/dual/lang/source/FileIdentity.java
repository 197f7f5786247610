package org.dual.lang.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Which file a path leads to. Links let many paths lead to one file, so paths are never compared as text. */
public final class FileIdentity {
    /** As many links as Linux follows before it calls them a loop. */
    private static final int MOST_LINKS = 40;

    private FileIdentity() {}

    /**
     * The absolute path with no symbolic link, {@code .} or {@code ..} in it: the key for a file in maps and sets. The
     * file need not exist, and its key stays the same when it is created, saved or deleted.
     */
    public static Path of(Path file) {
        return follow(file.toAbsolutePath(), MOST_LINKS);
    }

    /** Whether two paths lead to one file. Unlike their keys, this also knows hard links. */
    public static boolean same(Path one, Path other) {
        try {
            return of(one).equals(of(other)) || Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /**
     * The file that an import names. It is found from where the importer really is, so a file means the same by every
     * route. The result keeps the importer's own route if that leads there too, as messages should show it.
     *
     * @throws java.nio.file.InvalidPathException if what is written is no file name
     */
    public static Path imported(Path importer, String written) {
        Path real = of(of(importer).resolveSibling(written));
        Path asWritten = importer.resolveSibling(written).normalize();
        if (of(asWritten).equals(real)) {
            return asWritten;
        }
        Path here = of(Path.of(""));
        return !importer.isAbsolute() && real.startsWith(here) ? here.relativize(real) : real;
    }

    private static Path follow(Path absolute, int links) {
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path reached = absolute.getRoot();
            int left = links;
            for (Path name : absolute) {
                reached = reached.resolve(name).normalize();
                try {
                    if (Files.exists(reached)) {
                        reached = reached.toRealPath();
                    } else if (left > 0 && Files.isSymbolicLink(reached)) {
                        reached = follow(reached.resolveSibling(Files.readSymbolicLink(reached)), left - 1);
                        // Nothing lies beyond a broken link, and a loop must not be entered again and again.
                        left = 0;
                    }
                } catch (IOException unreadable) {
                    left = 0;
                }
            }
            return reached;
        }
    }
}

package org.dual.lang.ui.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.LexicalColouring;
import org.dual.lang.ide.text.Style;

/** Finds what a file depends on, from its tokens alone, so that broken and missing files count too. */
public final class Imports {
    private Imports() {}

    /** The file, the files that it imports, and so on. The standard library never changes and is left out. */
    public static Set<Path> closure(Path file, Map<Path, String> unsaved) {
        Set<Path> found = new HashSet<>(Set.of(file));
        Deque<Path> unread = new ArrayDeque<>(found);
        while (!unread.isEmpty()) {
            Path next = unread.pop();
            if (Files.isRegularFile(next) && Files.isReadable(next)) {
                direct(next, DualFiles.textOf(next, unsaved)).stream()
                        .filter(found::add)
                        .forEach(unread::push);
            }
        }
        return found;
    }

    private static List<Path> direct(Path file, String text) {
        List<Path> imported = new ArrayList<>();
        boolean afterImport = false;
        for (Highlight token : LexicalColouring.of(text)) {
            if (afterImport && token.style() == Style.STRING && token.end() - token.start() > 2) {
                resolve(file, text.substring(token.start() + 1, token.end() - 1))
                        .ifPresent(imported::add);
            }
            if (token.style() != Style.COMMENT) {
                afterImport = token.style() == Style.KEYWORD && text.startsWith("import", token.start());
            }
        }
        return imported;
    }

    private static Optional<Path> resolve(Path file, String written) {
        try {
            return written.startsWith("std:")
                    ? Optional.empty()
                    : Optional.of(
                            file.resolveSibling(written.translateEscapes()).normalize());
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }
}

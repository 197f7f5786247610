package org.dual.lang.ui.common;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.UsageException;

/** Finds what a file depends on, from its tokens alone, so that broken and missing files count too. */
public final class Imports {
    private record Read(HashCode text, List<Path> imports) {}

    private final Map<Path, String> unsaved;
    private final Map<Path, Read> files = new HashMap<>();

    /** It reads each file once, and so stands for one moment. */
    public Imports(Map<Path, String> unsaved) {
        this.unsaved = unsaved;
    }

    /** The file, the files that it imports, and so on. The standard library never changes and is left out. */
    public static Set<Path> closure(Path file, Map<Path, String> unsaved) {
        return new Imports(unsaved).fingerprint(file).keySet();
    }

    /** The closure with a hash of each text. While it stays the same, so does all that is known of the file. */
    public Map<Path, HashCode> fingerprint(Path file) {
        Map<Path, HashCode> found = new HashMap<>();
        Deque<Path> unread = new ArrayDeque<>(List.of(FileIdentity.of(file)));
        while (!unread.isEmpty()) {
            Path next = unread.pop();
            Read read = files.computeIfAbsent(next, this::read);
            if (found.put(next, read.text()) == null) {
                unread.addAll(read.imports());
            }
        }
        return found;
    }

    private Read read(Path file) {
        Read unreadable = new Read(HashCode.fromInt(0), List.of());
        if (!Files.isRegularFile(file)) {
            return unreadable;
        }
        try {
            String text = DualFiles.textOf(file, unsaved);
            return new Read(Hashing.murmur3_128().hashUnencodedChars(text), direct(file, text));
        } catch (UsageException refusal) {
            return unreadable;
        }
    }

    private static List<Path> direct(Path file, String text) {
        List<Path> imported = new ArrayList<>();
        boolean afterImport = false;
        for (Lexeme token : Lexemes.of(text)) {
            if (afterImport && token.sort() == Lexeme.Sort.STRING && token.end() - token.start() > 2) {
                resolve(file, text.substring(token.start() + 1, token.end() - 1))
                        .ifPresent(imported::add);
            }
            if (token.sort() != Lexeme.Sort.COMMENT) {
                afterImport = token.is("import");
            }
        }
        return imported;
    }

    private static Optional<Path> resolve(Path file, String written) {
        try {
            return written.startsWith("std:")
                    ? Optional.empty()
                    : Optional.of(FileIdentity.of(FileIdentity.imported(file, written.translateEscapes())));
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }
}

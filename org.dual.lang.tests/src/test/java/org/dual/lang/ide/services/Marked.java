package org.dual.lang.ide.services;

import java.nio.file.Path;
import java.util.Map;

/** A text in which {@code $} marks the caret. */
public record Marked(Path file, String text, int offset) {
    public static Marked of(String marked) {
        return of(Path.of("example.dual"), marked);
    }

    public static Marked of(Path file, String marked) {
        return new Marked(file, marked.replace("$", ""), marked.indexOf('$'));
    }

    public Snapshot snapshot() {
        return Snapshot.of(file, text, Map.of());
    }
}

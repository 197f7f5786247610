package org.dual.lang.ide.completion;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Proposes what may be written at the caret. */
public final class Completion {
    private Completion() {}

    /** The proposals that match what has been typed of the current word, best first. */
    public static List<Proposal> at(Path file, String text, Map<Path, String> unsaved, int offset) {
        return List.of();
    }
}

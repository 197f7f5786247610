package org.dual.lang.ide.services;

import java.util.List;
import org.dual.lang.ide.text.TextChange;

/** Formats a file. */
public final class Formatting {
    private Formatting() {}

    /** Nothing for a text that does not parse. */
    public static List<TextChange> of(String text) {
        return List.of();
    }
}

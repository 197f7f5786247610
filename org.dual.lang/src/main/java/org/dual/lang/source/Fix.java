package org.dual.lang.source;

import java.util.List;

/** A change to the text that mends a diagnostic. Its edits do not overlap. */
public record Fix(String title, List<Edit> edits) {
    /** Replaces a span, which may be empty. New lines are written {@code \n}. */
    public record Edit(Span span, String text) {}

    public static Fix replace(String title, Span span, String text) {
        return new Fix(title, List.of(new Edit(span, text)));
    }

    public static Fix surround(String title, Span span, String before, String after) {
        return new Fix(title, List.of(new Edit(span.atStart(), before), new Edit(span.atEnd(), after)));
    }
}

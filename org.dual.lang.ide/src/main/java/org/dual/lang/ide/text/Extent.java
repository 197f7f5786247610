package org.dual.lang.ide.text;

import org.dual.lang.source.Span;

/** A stretch of text, from one offset up to another. Offsets count UTF-16 units. */
public record Extent(int start, int end) {
    public static Extent of(Span span) {
        return new Extent(span.start(), span.end());
    }

    public int length() {
        return end - start;
    }

    /** Whether a caret at the offset is inside this stretch or at one of its ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean touches(Extent other) {
        return start <= other.end && other.start <= end;
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}

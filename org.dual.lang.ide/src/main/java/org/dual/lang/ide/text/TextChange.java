package org.dual.lang.ide.text;

import java.util.Comparator;
import java.util.List;

/** Replaces a stretch of text. Changes in one list do not overlap, and all have offsets of the old text. */
public record TextChange(int start, int end, String text) {
    public static TextChange insert(int offset, String text) {
        return new TextChange(offset, offset, text);
    }

    public static TextChange replace(Extent extent, String text) {
        return new TextChange(extent.start(), extent.end(), text);
    }

    public static String apply(String text, List<TextChange> changes) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (TextChange change : changes.stream()
                .sorted(Comparator.comparingInt(TextChange::start))
                .toList()) {
            result.append(text, copied, change.start).append(change.text);
            copied = change.end;
        }
        return result.append(text, copied, text.length()).toString();
    }
}

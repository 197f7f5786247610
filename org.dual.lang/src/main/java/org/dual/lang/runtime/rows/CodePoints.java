package org.dual.lang.runtime.rows;

import java.util.Arrays;

/** Positions in code points. The last few long strings keep a table of them, so that a walk along one is linear. */
final class CodePoints {
    private static final int SHORT = 32;

    /** Threads may race for its places, since each table is immutable and says whose it is. */
    private static final CodePoints[] RECENT = new CodePoints[4];

    private static int oldest;

    private final String text;

    /** Where each code point starts, and then the end; null if each takes one {@code char}. */
    private final int[] offsets;

    private CodePoints(String text) {
        this.text = text;
        int count = text.codePointCount(0, text.length());
        this.offsets = count == text.length() ? null : new int[count + 1];
        for (int i = 1; offsets != null && i <= count; i++) {
            offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
        }
    }

    static int count(String text) {
        return position(text, text.length());
    }

    static int offset(String text, int position) {
        if (text.length() <= SHORT) {
            return text.offsetByCodePoints(0, position);
        }
        int[] offsets = offsetsOf(text);
        return offsets == null ? position : offsets[position];
    }

    static int position(String text, int offset) {
        if (text.length() <= SHORT) {
            return text.codePointCount(0, offset);
        }
        int[] offsets = offsetsOf(text);
        if (offsets == null) {
            return offset;
        }
        return offset == text.length() ? offsets.length - 1 : Arrays.binarySearch(offsets, offset);
    }

    @SuppressWarnings("ReferenceEquality")
    private static int[] offsetsOf(String text) {
        for (CodePoints known : RECENT) {
            if (known != null && known.text == text) {
                return known.offsets;
            }
        }
        CodePoints table = new CodePoints(text);
        RECENT[Math.floorMod(oldest++, RECENT.length)] = table;
        return table.offsets;
    }
}

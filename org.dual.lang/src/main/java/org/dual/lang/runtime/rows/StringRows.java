package org.dual.lang.runtime.rows;

import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.LiteralText;

/** The operations on {@code String}. Positions and the order are those of code points. */
public final class StringRows {

    private StringRows() {}

    @PrimitiveRow(name = "concat", effect = Effect.NONE)
    public static String concat(String a, String b) {
        return a.concat(b);
    }

    @PrimitiveRow(name = "eq:String", effect = Effect.NONE)
    public static boolean eq(String a, String b) {
        return a.equals(b);
    }

    @PrimitiveRow(name = "ne:String", effect = Effect.NONE)
    public static boolean ne(String a, String b) {
        return !a.equals(b);
    }

    @PrimitiveRow(name = "lt:String", effect = Effect.NONE)
    public static boolean lt(String a, String b) {
        return compare(a, b) < 0;
    }

    @PrimitiveRow(name = "le:String", effect = Effect.NONE)
    public static boolean le(String a, String b) {
        return compare(a, b) <= 0;
    }

    @PrimitiveRow(name = "gt:String", effect = Effect.NONE)
    public static boolean gt(String a, String b) {
        return compare(a, b) > 0;
    }

    @PrimitiveRow(name = "ge:String", effect = Effect.NONE)
    public static boolean ge(String a, String b) {
        return compare(a, b) >= 0;
    }

    /** {@link String#compareTo} would put the code points above U+FFFF before U+E000. */
    private static int compare(String a, String b) {
        int common = Math.min(a.length(), b.length());
        for (int i = 0; i < common; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return a.codePointAt(i) - b.codePointAt(i);
            }
        }
        return a.length() - b.length();
    }

    @PrimitiveRow(name = "show:String", effect = Effect.NONE, inputs = "s")
    public static String show(String s) {
        return LiteralText.write(s);
    }

    @PrimitiveRow(name = "string.length", effect = Effect.NONE, inputs = "s")
    public static long length(String s) {
        return CodePoints.count(s);
    }

    @PrimitiveRow(name = "string.codeAt", effect = Effect.FAILURE, inputs = "s i")
    public static long codeAt(String s, long i, int site) {
        int length = CodePoints.count(s);
        if (i < 0 || i >= length) {
            throw outside("the index " + i, length, site);
        }
        return s.codePointAt(CodePoints.offset(s, (int) i));
    }

    @PrimitiveRow(name = "string.slice", effect = Effect.FAILURE, inputs = "s from to")
    public static String slice(String s, long from, long to, int site) {
        int length = CodePoints.count(s);
        if (from < 0 || from > to || to > length) {
            throw outside("the slice from " + from + " to " + to, length, site);
        }
        return s.substring(CodePoints.offset(s, (int) from), CodePoints.offset(s, (int) to));
    }

    /** The first position of a part at or after {@code from}, or -1. */
    @PrimitiveRow(name = "string.findFrom", effect = Effect.FAILURE, inputs = "s part from")
    public static long findFrom(String s, String part, long from, int site) {
        int length = CodePoints.count(s);
        if (from < 0 || from > length) {
            throw outside("the index " + from, length, site);
        }
        int found = s.indexOf(part, CodePoints.offset(s, (int) from));
        return found < 0 ? -1 : CodePoints.position(s, found);
    }

    private static Ending outside(String what, int length, int site) {
        return Ending.failure(what + " is out of range for a string of length " + length, site);
    }

    @PrimitiveRow(name = "string.fromCode", effect = Effect.FAILURE, inputs = "n")
    public static String fromCode(long n, int site) {
        if (n < 0 || n > Character.MAX_CODE_POINT || (n >= Character.MIN_SURROGATE && n <= Character.MAX_SURROGATE)) {
            throw Ending.failure(n + " is not the code of a character", site);
        }
        return Character.toString((int) n);
    }

    @PrimitiveRow(name = "string.isSpace", effect = Effect.NONE, inputs = "code")
    public static boolean isSpace(long code) {
        return code == (int) code && Character.isWhitespace((int) code);
    }

    @PrimitiveRow(name = "string.trim", effect = Effect.NONE, inputs = "s")
    public static String trim(String s) {
        return s.strip();
    }
}

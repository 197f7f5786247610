package org.dual.lang.runtime.rows;

import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.LiteralText;

/** The operations on {@code Int}. */
public final class IntRows {
    public static final String DIVISION_BY_ZERO = "division by zero";

    private IntRows() {}

    @PrimitiveRow(name = "add", effect = Effect.NONE)
    public static long add(long a, long b) {
        return a + b;
    }

    @PrimitiveRow(name = "sub", effect = Effect.NONE)
    public static long sub(long a, long b) {
        return a - b;
    }

    @PrimitiveRow(name = "mul", effect = Effect.NONE)
    public static long mul(long a, long b) {
        return a * b;
    }

    @PrimitiveRow(name = "div", effect = Effect.FAILURE)
    public static long div(long a, long b, int site) {
        return a / divisor(b, site);
    }

    @PrimitiveRow(name = "rem", effect = Effect.FAILURE)
    public static long rem(long a, long b, int site) {
        return a % divisor(b, site);
    }

    private static long divisor(long b, int site) {
        if (b == 0) {
            throw Ending.failure(DIVISION_BY_ZERO, site);
        }
        return b;
    }

    @PrimitiveRow(name = "negate", effect = Effect.NONE)
    public static long negate(long a) {
        return -a;
    }

    @PrimitiveRow(name = "eq", effect = Effect.NONE)
    public static boolean eq(long a, long b) {
        return a == b;
    }

    @PrimitiveRow(name = "ne", effect = Effect.NONE)
    public static boolean ne(long a, long b) {
        return a != b;
    }

    @PrimitiveRow(name = "lt", effect = Effect.NONE)
    public static boolean lt(long a, long b) {
        return a < b;
    }

    @PrimitiveRow(name = "le", effect = Effect.NONE)
    public static boolean le(long a, long b) {
        return a <= b;
    }

    @PrimitiveRow(name = "gt", effect = Effect.NONE)
    public static boolean gt(long a, long b) {
        return a > b;
    }

    @PrimitiveRow(name = "ge", effect = Effect.NONE)
    public static boolean ge(long a, long b) {
        return a >= b;
    }

    @PrimitiveRow(name = "show", effect = Effect.NONE, inputs = "n")
    public static String show(long n) {
        return Long.toString(n);
    }

    @PrimitiveRow(name = "math.bitAnd", effect = Effect.NONE)
    public static long bitAnd(long a, long b) {
        return a & b;
    }

    @PrimitiveRow(name = "math.bitOr", effect = Effect.NONE)
    public static long bitOr(long a, long b) {
        return a | b;
    }

    @PrimitiveRow(name = "math.bitXor", effect = Effect.NONE)
    public static long bitXor(long a, long b) {
        return a ^ b;
    }

    @PrimitiveRow(name = "math.shiftLeft", effect = Effect.FAILURE, inputs = "n places")
    public static long shiftLeft(long n, long places, int site) {
        return distance(places, site) < Long.SIZE ? n << places : 0;
    }

    @PrimitiveRow(name = "math.shiftRight", effect = Effect.FAILURE, inputs = "n places")
    public static long shiftRight(long n, long places, int site) {
        return n >> Math.min(distance(places, site), Long.SIZE - 1);
    }

    private static long distance(long places, int site) {
        if (places < 0) {
            throw Ending.failure("cannot shift by " + places + " places", site);
        }
        return places;
    }

    @PrimitiveRow(name = "string.isInt", effect = Effect.NONE, inputs = "s")
    public static boolean isInt(String s) {
        return LiteralText.readInt(s) != null;
    }

    @PrimitiveRow(name = "string.readInt", effect = Effect.FAILURE, inputs = "s")
    public static long readInt(String s, int site) {
        Long number = LiteralText.readInt(s);
        if (number == null) {
            throw Ending.failure(LiteralText.write(s) + " is not an Int", site);
        }
        return number;
    }
}

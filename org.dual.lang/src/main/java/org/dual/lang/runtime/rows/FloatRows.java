package org.dual.lang.runtime.rows;

import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.LiteralText;

/** The operations on {@code Float}. They use {@link StrictMath}, so that every JVM gives the same digits. */
public final class FloatRows {
    private static final double BEYOND_INT = 0x1p63;

    private FloatRows() {}

    @PrimitiveRow(name = "add:Float", effect = Effect.NONE)
    public static double add(double a, double b) {
        return a + b;
    }

    @PrimitiveRow(name = "sub:Float", effect = Effect.NONE)
    public static double sub(double a, double b) {
        return a - b;
    }

    @PrimitiveRow(name = "mul:Float", effect = Effect.NONE)
    public static double mul(double a, double b) {
        return a * b;
    }

    @PrimitiveRow(name = "div:Float", effect = Effect.NONE)
    public static double div(double a, double b) {
        return a / b;
    }

    @PrimitiveRow(name = "negate:Float", effect = Effect.NONE)
    public static double negate(double a) {
        return -a;
    }

    @PrimitiveRow(name = "eq:Float", effect = Effect.NONE)
    public static boolean eq(double a, double b) {
        return a == b;
    }

    @PrimitiveRow(name = "ne:Float", effect = Effect.NONE)
    public static boolean ne(double a, double b) {
        return a != b;
    }

    @PrimitiveRow(name = "lt:Float", effect = Effect.NONE)
    public static boolean lt(double a, double b) {
        return a < b;
    }

    @PrimitiveRow(name = "le:Float", effect = Effect.NONE)
    public static boolean le(double a, double b) {
        return a <= b;
    }

    @PrimitiveRow(name = "gt:Float", effect = Effect.NONE)
    public static boolean gt(double a, double b) {
        return a > b;
    }

    @PrimitiveRow(name = "ge:Float", effect = Effect.NONE)
    public static boolean ge(double a, double b) {
        return a >= b;
    }

    @PrimitiveRow(name = "show:Float", effect = Effect.NONE, inputs = "x")
    public static String show(double x) {
        return LiteralText.write(x);
    }

    @PrimitiveRow(name = "math.toFloat", effect = Effect.NONE, inputs = "n")
    public static double toFloat(long n) {
        return (double) n;
    }

    @PrimitiveRow(name = "math.truncate", effect = Effect.FAILURE, inputs = "x")
    public static long truncate(double x, int site) {
        if (!(x >= -BEYOND_INT && x < BEYOND_INT)) {
            throw Ending.failure(show(x) + " does not fit in an Int", site);
        }
        return (long) x;
    }

    @PrimitiveRow(name = "math.floor", effect = Effect.FAILURE, inputs = "x")
    public static long floor(double x, int site) {
        return truncate(Math.floor(x), site);
    }

    @PrimitiveRow(name = "math.sqrt", effect = Effect.NONE, inputs = "x")
    public static double sqrt(double x) {
        return Math.sqrt(x);
    }

    @PrimitiveRow(name = "math.pow", effect = Effect.NONE, inputs = "x y")
    public static double pow(double x, double y) {
        return StrictMath.pow(x, y);
    }

    @PrimitiveRow(name = "math.exp", effect = Effect.NONE, inputs = "x")
    public static double exp(double x) {
        return StrictMath.exp(x);
    }

    @PrimitiveRow(name = "math.log", effect = Effect.NONE, inputs = "x")
    public static double log(double x) {
        return StrictMath.log(x);
    }

    @PrimitiveRow(name = "math.sin", effect = Effect.NONE, inputs = "x")
    public static double sin(double x) {
        return StrictMath.sin(x);
    }

    @PrimitiveRow(name = "math.cos", effect = Effect.NONE, inputs = "x")
    public static double cos(double x) {
        return StrictMath.cos(x);
    }

    @PrimitiveRow(name = "math.atan2", effect = Effect.NONE, inputs = "y x")
    public static double atan2(double y, double x) {
        return StrictMath.atan2(y, x);
    }

    @PrimitiveRow(name = "string.isFloat", effect = Effect.NONE, inputs = "s")
    public static boolean isFloat(String s) {
        return LiteralText.readFloat(s) != null;
    }

    @PrimitiveRow(name = "string.readFloat", effect = Effect.FAILURE, inputs = "s")
    public static double readFloat(String s, int site) {
        Double number = LiteralText.readFloat(s);
        if (number == null) {
            throw Ending.failure(LiteralText.write(s) + " is not a Float", site);
        }
        return number;
    }
}

package org.dual.lang.runtime.rows;

/** The operations on {@code Bool}. */
public final class BoolRows {

    private BoolRows() {}

    @Row(name = "eq:Bool", effect = Effect.NONE)
    public static boolean eq(boolean a, boolean b) {
        return a == b;
    }

    @Row(name = "ne:Bool", effect = Effect.NONE)
    public static boolean ne(boolean a, boolean b) {
        return a != b;
    }

    @Row(name = "show:Bool", effect = Effect.NONE, inputs = "b")
    public static String show(boolean b) {
        return Boolean.toString(b);
    }
}

package org.dual.lang.runtime.rows;

/** The operations on {@code Bool}. */
public final class BoolRows {

    private BoolRows() {}

    @PrimitiveRow(name = "eq:Bool", effect = Effect.NONE)
    public static boolean eq(boolean a, boolean b) {
        return a == b;
    }

    @PrimitiveRow(name = "ne:Bool", effect = Effect.NONE)
    public static boolean ne(boolean a, boolean b) {
        return a != b;
    }

    @PrimitiveRow(name = "show:Bool", effect = Effect.NONE, inputs = "b")
    public static String show(boolean b) {
        return Boolean.toString(b);
    }
}

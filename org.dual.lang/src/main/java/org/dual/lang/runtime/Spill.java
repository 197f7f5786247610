package org.dual.lang.runtime;

/** A stack of variables, for a definition that has more of them than a JVM method can hold. */
public final class Spill extends Part {
    public Object lazyValue;
    public Spill lazyBelow;

    /** A skew-binary short cut, which makes {@link #fetch} logarithmic. */
    public Spill lazySkip;

    private final int height;

    public Spill(Object below, Object value) {
        Spill next = (Spill) below;
        lazyValue = value;
        lazyBelow = next;
        height = heightOf(next) + 1;
        Spill skip = next == null ? null : next.lazySkip;
        boolean twins = skip != null && next.height - skip.height == skip.height - heightOf(skip.lazySkip);
        lazySkip = twins ? skip.lazySkip : next;
    }

    private static int heightOf(Spill spill) {
        return spill == null ? 0 : spill.height;
    }

    /** The value that was pushed as number {@code height}, counting from 1. */
    public static Object fetch(Object stack, int height) {
        Spill spill = (Spill) stack;
        while (spill.height > height) {
            spill = heightOf(spill.lazySkip) >= height ? spill.lazySkip : spill.lazyBelow;
        }
        return spill.lazyValue;
    }
}

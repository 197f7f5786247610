package org.dual.lang.runtime;

/**
 * A stretch of the heap: one thunk that may return many times, and the other tracked thunks up to the next such. Each
 * region points to the older one before it. It moves at most once, when its thunk first returns.
 */
final class Region {
    private final Region original;
    private Region moved;
    private long movedAt = Long.MAX_VALUE;

    /** Whether any thunk but its first was put here. */
    boolean occupied;

    Region(Region previous) {
        this.original = previous;
    }

    Region previousAt(long time) {
        return movedAt < time ? moved : original;
    }

    void moveAfter(Region previous, long time) {
        moved = previous;
        movedAt = time;
    }
}

package org.dual.lang.runtime;

/**
 * A stretch of the heap: one thunk that may return many times, and the other tracked thunks up to the next such. Each
 * region points to the older one before it. It moves at most once, when its thunk first returns.
 */
final class Region {
    private Region original;
    private Region moved;
    private long movedAt = Long.MAX_VALUE;

    /** Whether any thunk but its first was put here. */
    boolean occupied;

    /** Its number among the regions that a {@link Renewal} has put between others, or else 0. */
    long insertedAt;

    Region(Region previous) {
        this.original = previous;
    }

    Region previousAt(long time) {
        return movedAt < time ? moved : original;
    }

    /**
     * Puts a new region before this renewed one, as if it had always been there. Each renewed region follows a gap: a
     * region with no thunk of its own, which therefore never moves and keeps the place for those that come late.
     */
    Region insertEarlier(long number) {
        Region gap = original;
        Region inserted = new Region(new Region(gap.original));
        inserted.insertedAt = number;
        inserted.original.insertedAt = number;
        gap.original = inserted;
        return inserted;
    }

    void moveAfter(Region previous, long time) {
        moved = previous;
        movedAt = time;
    }
}

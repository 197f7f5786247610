package org.dual.lang.runtime;

/** A thunk that may be reached from an array or a reference, and so be demanded again before it has returned. */
public abstract class StoredThunk extends Thunk {
    public static final String UNFINISHED = "a shared value is needed before its own computation has returned";

    boolean started;

    protected StoredThunk() {}

    /** Comes first in its computation. */
    public final void begin() {
        if (started) {
            throw Ending.failure(UNFINISHED, Ending.NOWHERE);
        }
        started = true;
    }
}

package org.dual.lang.runtime;

/** A thunk that a {@link Replay} may have to start again. It remembers its place in the heap and when it was demanded. */
public abstract class TrackedThunk extends StoredThunk {
    /** Whether the computation may drop its free variables when it starts, since no replay can want them. */
    public boolean disposable;

    /** Whether it may be reached from an array or a reference, and so be demanded from outside its scope. */
    public boolean storable;

    Region region;

    /** The time of creation, and later the time of demand. */
    long stamp;

    /** A time at which it, and every thunk that it leads to, had a value. */
    long settledAt = Long.MAX_VALUE;

    protected TrackedThunk() {}

    /** Runs a computation that may return any number of times. */
    public void start(Continuation update, int depth) {
        throw new IllegalStateException("this thunk returns directly");
    }

    final boolean wasEvaluatedAt(long time) {
        return value != null && stamp < time;
    }
}

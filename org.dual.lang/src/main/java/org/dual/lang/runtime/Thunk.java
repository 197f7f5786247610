package org.dual.lang.runtime;

/** A shared binding. A variable of a shared discipline holds a thunk or else the value itself. */
public abstract class Thunk extends Part {
    /** Null until the computation has returned. */
    public Object value;

    protected Thunk() {}

    /** What a shared variable holds, without the thunk if that has returned. */
    public static Object shorten(Object shared) {
        return shared instanceof Thunk thunk && thunk.value != null ? thunk.value : shared;
    }

    /** The value of a shared variable, or null if it has none yet. */
    public static Object peek(Object shared) {
        return shared instanceof Thunk thunk ? thunk.value : shared;
    }

    /** Runs a computation that returns at most once, and updates this thunk in place. */
    public Object compute() {
        throw new IllegalStateException("this thunk needs a continuation");
    }
}

package org.dual.lang.runtime;

/** A shared binding. A variable of a shared discipline holds a thunk or else the value itself. */
public abstract class Thunk extends Part {
    /** Null until the computation has returned. */
    public Object value;

    protected Thunk() {}

    /** Runs a computation that returns at most once, and updates this thunk in place. */
    public Object compute() {
        throw new IllegalStateException("this thunk needs a continuation");
    }
}

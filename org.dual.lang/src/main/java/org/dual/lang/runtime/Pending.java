package org.dual.lang.runtime;

/** A call that waits for the JVM's stack to unwind. */
public abstract class Pending {
    protected Pending() {}

    /** Makes the call, and gives its result boxed. */
    public abstract Object run();
}

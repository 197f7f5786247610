package org.dual.lang.runtime;

/** A closure that takes one object and never returns a value. */
public abstract class Continuation extends Part {
    protected Continuation() {}

    /** The depth is the number of finished calls that still lie on the JVM's stack. */
    public abstract void enter(Object value, int depth);
}

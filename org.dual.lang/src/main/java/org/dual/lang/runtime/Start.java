package org.dual.lang.runtime;

/** The first call of a compiled program. */
public abstract class Start extends Pending {
    protected Start() {}

    public abstract Machine machine();
}

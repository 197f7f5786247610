package org.dual.lang.runtime;

/** A structure of a sort with many tags, which a match tells apart by a jump table. */
public abstract class Variant extends Part {
    public final int index;

    protected Variant(int index) {
        this.index = index;
    }
}

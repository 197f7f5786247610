package org.dual.lang.runtime;

/**
 * A structure, closure or thunk of a compiled program. Generated subclasses give the prefix {@link #LAZY_FIELD} to each
 * field from which a thunk may be reached, so that a {@link Replay} follows only those.
 */
public abstract class Part implements Cloneable {
    public static final String LAZY_FIELD = "lazy";

    protected Part() {}

    /** How a result is written: the constructor's text and then its fields, with null for a blank. */
    public Object[] describe() {
        return new Object[] {"_"};
    }

    final Part duplicate() {
        try {
            return (Part) clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}

package org.dual.lang.calculus;

import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;

/** A variable or a covariable. Names are compared by identity; the text is only a hint for printing. */
public final class Name implements Term {
    /** The text of a binder that binds nothing. */
    public static final String WILDCARD = "_";

    private final String text;
    private final Side side;
    private final Type type;
    private final boolean written;
    private final Name original;

    /** A name that a translation makes. */
    public Name(String text, Side side, Type type) {
        this(text, side, type, false, null);
    }

    private Name(String text, Side side, Type type, boolean written, Name original) {
        this.written = written;
        this.original = original == null ? this : original;
        this.text = text;
        this.side = side;
        this.type = type;
    }

    /** A name that stands in the source, and so is shown by a debugger. */
    public static Name written(String text, Side side, Type type) {
        return new Name(text, side, type, !text.equals(WILDCARD), null);
    }

    /** A new name with the customary text of its side. */
    public static Name fresh(Side side, Type type) {
        return new Name(side.pick("x", "k"), side, type);
    }

    /** A new name with this one's text and side. */
    public Name retyped(Type newType) {
        return new Name(text, side, newType, written, original);
    }

    public boolean isWritten() {
        return written;
    }

    /** The name that this one is a {@linkplain #retyped copy} of, or itself. */
    public Name original() {
        return original;
    }

    public String text() {
        return text;
    }

    @Override
    public Side side() {
        return side;
    }

    @Override
    public Type type() {
        return type;
    }

    @Override
    public String toString() {
        return text;
    }
}

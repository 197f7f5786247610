package org.dual.lang.functional.translate;

import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.functional.types.Place;

/** A variable of a functional program. */
public final class Holder {
    public final String text;
    public final Place place;
    /** In how many local definitions it is bound. */
    public final int depth;

    final boolean written;

    public Holder(String text, Place place, int depth, boolean written) {
        this.text = text;
        this.place = place;
        this.depth = depth;
        this.written = written;
    }

    Name name(Type type) {
        return written ? Name.written(text, Side.PRODUCER, type) : new Name(text, Side.PRODUCER, type);
    }
}

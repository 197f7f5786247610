package org.dual.lang.iso;

import org.dual.lang.calculus.types.Side;

/** Which way a conversion goes: from the left type to the right, or back. */
enum Direction {
    FORWARD,
    BACKWARD;

    Direction flip() {
        return pick(BACKWARD, FORWARD);
    }

    /** The way that names of a side travel in a conversion of this direction: consumers go against it. */
    Direction on(Side side) {
        return side.pick(this, flip());
    }

    <T> T pick(T forward, T backward) {
        return this == FORWARD ? forward : backward;
    }
}

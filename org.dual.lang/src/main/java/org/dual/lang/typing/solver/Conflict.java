package org.dual.lang.typing.solver;

import org.dual.lang.calculus.types.Type;

/** Why two types cannot be made equal: their smallest parts that differ. */
public record Conflict(Reason reason, Type expected, Type found) {
    public enum Reason {
        DIFFERENT,
        /** The found part would have to contain itself. */
        CIRCULAR,
        /** The found part is a hidden type, wanted outside its branch. */
        ESCAPE
    }

    public static Conflict between(Type expected, Type found) {
        return new Conflict(Reason.DIFFERENT, expected, found);
    }
}

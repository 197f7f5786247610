package org.dual.lang.runtime.rows;

/** What a primitive does besides giving its result. */
public enum Effect {
    NONE,
    /** Its inputs alone decide what it does, but for some of them it fails the run. */
    FAILURE,
    /** It always ends the run, and so has no result. */
    END,
    /** It makes, reads or writes an array or a reference. */
    STATE,
    /** It writes to standard output. */
    OUTPUT,
    /** It asks or changes something outside the run. It never fails. */
    EXTERNAL;

    /** Whether a call on literals may be worked out before the run. */
    public boolean isFunctional() {
        return this == NONE || this == FAILURE;
    }
}

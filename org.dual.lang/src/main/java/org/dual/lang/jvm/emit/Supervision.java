package org.dual.lang.jvm.emit;

/** What compiled code checks each time that it enters a routine, a closure or a thunk. */
public enum Supervision {
    NONE,
    /** Whether the run was cancelled. */
    CANCELLATION,
    /** That, and whether there is fuel left. */
    FUEL
}

package org.dual.lang.jvm.emit;

import org.dual.lang.jvm.flow.Convention;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Var;
import org.objectweb.asm.Type;

/**
 * Code that becomes one JVM method.
 *
 * @param routine the routine that the code was written in
 * @param returnAddress the variable that stands for the method's return, or null if it never returns a value
 */
record Procedure(Kind kind, Routine routine, Convention convention, Var returnAddress, Block body, Type method) {
    enum Kind {
        ROUTINE,
        CLOSURE,
        /** A closure that is entered at most once, and whose object is then used for the next. */
        RECYCLED_CLOSURE,
        /** A thunk that is updated in place when its method returns. */
        THUNK,
        TRACKED_THUNK,
        /** A call that was put off until the stack had unwound. */
        PENDING
    }

    boolean isDirect() {
        return returnAddress != null;
    }
}

package org.dual.lang.debug;

import org.dual.lang.calculus.print.XtorForms;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Xtor;

/**
 * One run of a definition's body, of a function or of a suspended computation.
 *
 * @param born the step that began it, which tells it from all others
 * @param caller where its continuation goes on, or null if that is a free name or there is none
 */
record Activation(String name, String definition, long born, RunSite caller) {
    /** Whether a destructor passes arguments or asks for a result, and so has no name of the user's. */
    static boolean isCall(Xtor destructor) {
        return XtorForms.isStack(destructor)
                || Family.memberOf(destructor.owner()).isPresent();
    }
}

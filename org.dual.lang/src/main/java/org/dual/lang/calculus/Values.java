package org.dual.lang.calculus;

import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;

/** Which terms are values and covalues: the paper's V and E. */
public final class Values {
    private Values() {}

    /** Whether a term may be substituted at its discipline. Its structures must already be focused. */
    public static boolean isSubstitutable(Term term) {
        if (!(term instanceof Term.Mu mu)) {
            return true;
        }
        Discipline discipline = term.discipline();
        if (term.side() == discipline.computingSide()) {
            return false;
        }
        return !discipline.isShared() || demandedIn(mu) == mu.binder();
    }

    /** Remembered, since each {@code let} of a chain asks about all that follow it. */
    private static Name demandedIn(Term.Mu mu) {
        FreeNames.Cache cache = mu.cache();
        if (!cache.knowsDemanded) {
            cache.demanded = demanded(mu.body());
            cache.knowsDemanded = true;
        }
        return cache.demanded;
    }

    /** The shared name that a command {@code H[<x || E>]}, or its dual, is waiting for; otherwise null. */
    private static Name demanded(Command command) {
        if (!(command instanceof Command.Cut cut) || !cut.discipline().isShared()) {
            return null;
        }
        Side shared = cut.discipline().computingSide();
        if (cut.term(shared.flip()) instanceof Term.Mu binding) {
            Name inner = demandedIn(binding);
            if (inner != binding.binder()) {
                return inner;
            }
        }
        return cut.term(shared) instanceof Name name ? name : null;
    }
}

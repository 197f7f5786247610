package org.dual.lang.calculus.print;

import java.util.HashMap;
import java.util.Map;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;

/** Counts how often each name occurs, so that the printer can tell where sugar may leave a binder out. */
final class Uses extends Walker {
    private final Map<Name, Integer> occurrences = new HashMap<>();

    @Override
    public void term(Term term) {
        if (term instanceof Name name) {
            occurrences.merge(name, 1, Integer::sum);
        }
        super.term(term);
    }

    /** Whether a name that is known to occur beside a term occurs in it too. */
    boolean alsoIn(Term term, Name name) {
        return occurrences.getOrDefault(name, 0) != 1 && FreeNames.of(term).contains(name);
    }

    /** Whether a name that is known to occur so many times in a command occurs no more often. */
    boolean areAll(int known, Name name, Command command) {
        if (occurrences.getOrDefault(name, 0) == known) {
            return true;
        }
        // The name may also be bound elsewhere.
        Uses inside = new Uses();
        inside.command(command);
        return inside.occurrences.getOrDefault(name, 0) == known;
    }
}

package org.dual.lang.calculus.print;

import java.util.HashMap;
import java.util.Map;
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
}

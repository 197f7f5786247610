package org.dual.lang.steps;

import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;

/**
 * Makes the large terms of a command remember their free names, innermost first. Substitution then passes by the rest
 * of a long body, where a name is no longer used.
 */
public final class FreeNameIndex extends Walker {
    /** A smaller term is rewritten as quickly as it is looked up. */
    private static final int FEWEST_NODES = 64;

    /** Larger sets, nested in each other, would take quadratic space. */
    private static final int MOST_NAMES = 64;

    private int nodes;
    private int crowdedTerms;

    private FreeNameIndex() {}

    public static void build(Command command) {
        new FreeNameIndex().command(command);
    }

    @Override
    public void term(Term term) {
        int nodesBefore = nodes++;
        int crowdedBefore = crowdedTerms;
        super.term(term);
        if (nodes - nodesBefore >= FEWEST_NODES
                && crowdedTerms == crowdedBefore
                && FreeNames.of(term).names().size() > MOST_NAMES) {
            crowdedTerms++;
        }
    }
}

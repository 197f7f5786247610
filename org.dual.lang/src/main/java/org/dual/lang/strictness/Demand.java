package org.dual.lang.strictness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Name;

/**
 * The by-need variables that a command is certain to demand.
 *
 * @param first those that it demands in this order, with nothing before or between them but steps that cannot go wrong
 * @param sure those that it demands before anything impure, unless it runs for ever and stays pure
 */
record Demand(List<Name> first, Set<Name> sure) {
    static final Demand NONE = new Demand(List.of(), Set.of());

    /** To forget some is safe, and keeps a long definition linear. */
    private static final int MOST = 32;

    /** A demand for a variable, and then this. */
    Demand afterDemanding(Name variable, boolean pure) {
        List<Name> order = new ArrayList<>(first.subList(0, Math.min(first.size(), MOST)));
        order.remove(variable);
        order.add(0, variable);
        Set<Name> all = new HashSet<>(pure && sure.size() < MOST ? sure : Set.of());
        all.add(variable);
        return new Demand(order, all);
    }

    /** Code that may take any time, and then this. */
    Demand afterRunning(boolean pure) {
        return pure ? new Demand(List.of(), sure) : NONE;
    }

    /** Either this or the other. */
    Demand or(Demand other) {
        int common = 0;
        while (common < Math.min(first.size(), other.first.size()) && first.get(common) == other.first.get(common)) {
            common++;
        }
        Set<Name> both = new HashSet<>(sure);
        both.retainAll(other.sure);
        return new Demand(first.subList(0, common), both);
    }

    /** As seen from outside a binder. Its demand is then code that may take any time. */
    Demand outside(Name binder) {
        int position = first.indexOf(binder);
        return new Demand(position < 0 ? first : first.subList(0, position), sure).given(binder);
    }

    /** Once a variable has its value. */
    Demand given(Name variable) {
        if (!first.contains(variable) && !sure.contains(variable)) {
            return this;
        }
        Demand rest = new Demand(new ArrayList<>(first), new HashSet<>(sure));
        rest.first.remove(variable);
        rest.sure.remove(variable);
        return rest;
    }
}

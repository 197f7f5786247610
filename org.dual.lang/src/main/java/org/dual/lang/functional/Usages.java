package org.dual.lang.functional;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Scheme;
import org.dual.lang.hm.Solver;
import org.dual.lang.scoping.SourceFacts.Usage;

/** Tries names in a place, for completion. It leaves all types as they were. */
final class Usages {
    private final Solver solver = Monotypes.newSolver();
    private final Monotype wanted;

    Usages(Optional<Monotype> wanted) {
        this.wanted = wanted.filter(type -> !type.isWrong()).orElseGet(solver::fresh);
    }

    /** Pairs nest to the right. */
    static Optional<Integer> tupleSize(Monotype type) {
        int size = 1;
        for (Monotype rest = type;
                Monotypes.isPair(rest);
                rest = Monotypes.places(rest).get(1).type()) {
            size++;
        }
        return type.former() == Monotypes.UNIT.former()
                ? Optional.of(0)
                : Optional.of(size).filter(parts -> parts > 1);
    }

    Usage ofVariable(Optional<Monotype> type) {
        return type.isEmpty() || fits(type.get()) ? new Usage(Usage.Match.FITS, 0) : called(type.get());
    }

    /** A definition or a constructor stands alone only where a function is asked for. It then takes any strategies. */
    Usage ofFunction(Scheme scheme) {
        Monotype type = FunctionalFacts.valueOf(solver.instantiate(scheme, solver.freshFor(scheme)));
        if (Monotypes.isFunction(wanted) && Monotypes.isFunction(type)) {
            List<Place> loose = Lists.map(Monotypes.places(type), place -> new Place(solver.constant(), place.type()));
            if (fits(Monotypes.function(loose, Monotypes.result(type)))) {
                return new Usage(Usage.Match.FITS, 0);
            }
        }
        return called(type);
    }

    Usage ofDestructor(Scheme scheme) {
        List<Place> places = Monotypes.places(solver.instantiate(scheme, solver.freshFor(scheme)));
        return new Usage(match(places.get(0).type()), places.size() - 1);
    }

    private Usage called(Monotype type) {
        return Monotypes.isFunction(type)
                ? new Usage(
                        match(Monotypes.result(type)), Monotypes.places(type).size())
                : new Usage(match(type), 0);
    }

    private Usage.Match match(Monotype type) {
        if (type.isOpen() && !wanted.isOpen()) {
            return Usage.Match.FITS_ANYWHERE;
        }
        return fits(type) ? Usage.Match.FITS : Usage.Match.DOES_NOT_FIT;
    }

    private boolean fits(Monotype type) {
        try {
            return solver.couldUnify(wanted, type);
        } catch (Budget.Exceeded tooLarge) {
            return true;
        }
    }
}

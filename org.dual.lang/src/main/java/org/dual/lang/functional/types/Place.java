package org.dual.lang.functional.types;

import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.hm.Monotype;

/** Something that holds a value of a type. Its strategy is a type too, so that unification can find it. */
public record Place(Monotype strategy, Monotype type) {
    public Place(Discipline strategy, Monotype type) {
        this(Monotypes.strategy(strategy), type);
    }

    /** Empty while it is open, and after an error. */
    public Optional<Discipline> discipline() {
        return strategy.former() instanceof Discipline known ? Optional.of(known) : Optional.empty();
    }
}

package org.dual.lang.lambdamu;

import java.util.Locale;
import java.util.Optional;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;

/** The paper's three polarizing compilations, told apart by the shifts that they put around {@code ->} and {@code +}. */
public enum Shifts {
    /** Three shifts for each connective, under any strategy. */
    GENERIC,
    /** Only the thin shifts, {@code ToPos} and {@code ToNeg}, and only where the polarity changes. */
    TWO,
    /** As {@link #TWO}, but the outer shift is thick: {@code FromPos} or {@code FromNeg}. */
    FOUR;

    /** Why this compilation cannot serve a strategy, if it cannot. */
    public Optional<String> objectionTo(Discipline strategy) {
        if (this == GENERIC || !strategy.isShared()) {
            return Optional.empty();
        }
        String lost = strategy.computingSide()
                .pick(
                        "a by-need computation would be run early or at every use, not once when it is first needed",
                        "a by-co-need continuation would be run early or at every jump, not once at the first");
        String buried = strategy.computingSide()
                .pick(
                        " It also buries each injection in a cocase, whose body is run again at every match.",
                        " It also buries each call stack in a case, whose body is run again at every call.");
        return Optional.of("--shifts " + name().toLowerCase(Locale.ROOT) + " would break sharing under "
                + strategy.strategy() + ": its target has only by-value and by-name cuts, so " + lost + "."
                + (this == TWO ? buried : "") + " Use --shifts generic.");
    }

    /** The shift around a field on the given side. */
    Optional<Connective> inner(Side field, Discipline strategy) {
        return isNeeded(field, strategy) ? Optional.of(Family.shiftInto(field).at(strategy)) : Optional.empty();
    }

    /** The shift around a connective whose structures stand on the given side. */
    Optional<Connective> outer(Side structures, Discipline strategy) {
        if (!isNeeded(structures, strategy)) {
            return Optional.empty();
        }
        return Optional.of(
                this == TWO
                        ? Family.shiftInto(structures.flip()).at(structures.polarity())
                        : Family.shiftFrom(structures).at(strategy));
    }

    private boolean isNeeded(Side side, Discipline strategy) {
        return this == GENERIC || side.polarity() != strategy;
    }
}

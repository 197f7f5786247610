package org.dual.lang.equality;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;
import org.dual.lang.equality.Settler.Settled;

/**
 * Compares two focused commands from the outside in: it settles both, takes cases on a name that either inspects, and
 * then compares their parts. Each method gives the place where the two part, or nothing if they are equal.
 *
 * <p>Types never decide a step, so hidden types and type arguments are not compared; this is the type-irrelevant η.
 * New names take their types from the left side. {@code rounds} is how often recursive calls may still be unfolded.
 */
final class Comparison {
    private static final int ROUNDS = 100;
    private static final int ROUNDS_IN_A_GUESS = 6;
    private static final int CALLS_LOOKED_AHEAD = 4;
    private static final Optional<Parting> EQUAL = Optional.empty();

    /** Counts the nodes of a command until it is clearly not small. */
    private static final class SizeLimit extends Walker {
        static final int SMALL = 60;
        int nodes;

        @Override
        public void command(Command command) {
            if (++nodes <= SMALL) {
                super.command(command);
            }
        }

        @Override
        public void term(Term term) {
            if (++nodes <= SMALL) {
                super.term(term);
            }
        }
    }

    private final Derivation derivation;
    private final Work work;
    private final Reducer reducer;
    private final Inhabitants inhabitants;
    private final Settler settler;
    private final Cases cases;
    private final Compatibility compatibility;
    private final HeapTactics heaps;

    Comparison(Theory theory, Work work, Derivation derivation, List<Name> parameters) {
        this.derivation = derivation;
        this.work = work;
        this.reducer = new Reducer(theory, work, derivation);
        this.inhabitants = new Inhabitants(theory, work);
        this.cases = new Cases(derivation, inhabitants, new Unknowns(parameters));
        TermComparison terms = new TermComparison(this, cases, inhabitants, derivation, work);
        this.compatibility = new Compatibility(this, terms, derivation, work);
        this.settler = new Settler(
                theory, work, derivation, inhabitants, (term, name) -> holds(() -> terms.compare(term, name, 0)));
        this.heaps = new HeapTactics(this, compatibility, settler, theory, work, derivation);
    }

    Optional<Parting> claim(List<Name> parameters, Command left, Command right) {
        return cases.given(parameters, () -> commands(left, right, ROUNDS));
    }

    /** Compares two commands that the derivation has not shown yet. */
    Optional<Parting> goal(Command left, Command right, int rounds) {
        if (areAlike(left, right)) {
            return EQUAL;
        }
        derivation.goal(left, right);
        return commands(left, right, rounds);
    }

    Optional<Parting> commands(Command left, Command right, int rounds) {
        Settled first = derivation.onLeft(() -> settler.settle(left));
        Settled second = derivation.onRight(() -> settler.settle(right));
        Configuration one = first.state();
        Configuration other = second.state();
        if (areAlike(one.command(), other.command())) {
            derivation.note(() -> "both sides are the same");
            return EQUAL;
        }
        Optional<Name> split = one.inspected()
                .filter(inhabitants::isInvertible)
                .or(() -> other.inspected().filter(inhabitants::isInvertible))
                .or(() -> demandedByBoth(one, other));
        if (split.isPresent()) {
            return split(split.get(), one, other, rounds);
        }
        if (reducer.canUnfold(one) || reducer.canUnfold(other)) {
            return calls(one, other, rounds);
        }
        Optional<Parting> parting =
                derivation.attempt(() -> compatibility.compare(one, other, rounds), Optional::isEmpty);
        Optional<Name> waiting = first.split().or(second::split);
        if (parting.isPresent() && waiting.isPresent()) {
            return split(waiting.get(), one, other, rounds);
        }
        return parting.isPresent() && heaps.rearrange(one, other, rounds) ? EQUAL : parting;
    }

    /** A short cut for small commands only, since sharing can make one exponentially larger than its memory. */
    private boolean areAlike(Command left, Command right) {
        SizeLimit limit = new SizeLimit();
        limit.command(left);
        work.spend(limit.nodes);
        return limit.nodes <= SizeLimit.SMALL && AlphaEquality.holds(left, right);
    }

    /** {@code H[<x || E>] = <x || case { p => H[<p || E>] }>}: what follows a demand knows the structure found. */
    private Optional<Name> demandedByBoth(Configuration one, Configuration other) {
        return one.demanded()
                .filter(name -> other.demanded().equals(Optional.of(name)))
                .filter(name -> inhabitants
                        .connectiveOf(name.type())
                        .filter(connective -> connective.side() == name.side())
                        .isPresent());
    }

    private Optional<Parting> split(Name name, Configuration one, Configuration other, int rounds) {
        return cases.split(name, found -> {
            Command left = work.replace(name, found, one.command());
            Command right = work.replace(name, found, other.command());
            derivation.goal(left, right);
            return commands(left, right, rounds);
        });
    }

    /** Looks for one call on both sides within a few unfoldings, and otherwise runs both as far as they go. */
    private Optional<Parting> calls(Configuration one, Configuration other, int rounds) {
        if (reducer.canUnfold(one) && reducer.canUnfold(other) && meet(one, other, rounds)) {
            return EQUAL;
        }
        if (rounds <= 0) {
            return parting(one, other, true);
        }
        Command left = derivation.onLeft(() -> reducer.run(one)).command();
        Command right = derivation.onRight(() -> reducer.run(other)).command();
        Optional<Parting> parting = commands(left, right, rounds - 1);
        // An endless unfolding is best shown where it first comes round again.
        return rounds == ROUNDS - 1 && parting.filter(Parting::atLimit).isPresent()
                ? parting(one, other, true)
                : parting;
    }

    private boolean meet(Configuration one, Configuration other, int rounds) {
        int most = rounds > 0 ? CALLS_LOOKED_AHEAD : 1;
        for (int i = 0; i < most * most; i++) {
            int onLeft = i / most;
            int onRight = i % most;
            if (holds(() -> {
                Configuration left = derivation.onLeft(() -> ahead(one, onLeft));
                Configuration right = derivation.onRight(() -> ahead(other, onRight));
                return reducer.canUnfold(left)
                        ? compatibility.compare(left, right, guess(rounds))
                        : parting(left, right, false);
            })) {
                return true;
            }
        }
        return false;
    }

    private Configuration ahead(Configuration start, int calls) {
        Configuration state = start;
        for (int i = 0; i < calls && reducer.canUnfold(state); i++) {
            state = settler.settle(reducer.unfold(state).command()).state();
        }
        return state;
    }

    /** The rounds for a way that may well be wrong, and must not use up the budget. */
    static int guess(int rounds) {
        return Math.max(0, Math.min(rounds - 1, ROUNDS_IN_A_GUESS));
    }

    boolean holds(Supplier<Optional<Parting>> way) {
        return derivation.attempt(way, Optional::isEmpty).isEmpty();
    }

    private Optional<Parting> parting(Configuration one, Configuration other, boolean atLimit) {
        return Optional.of(Parting.between(derivation.path(), one, other, atLimit));
    }
}

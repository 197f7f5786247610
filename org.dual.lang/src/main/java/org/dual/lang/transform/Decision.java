package org.dual.lang.transform;

import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Xtor;

/** A node in the graph of a nested match. Nodes are shared, and compared by identity. */
abstract sealed class Decision {
    /** Whether every structure that comes this way finds a clause. */
    abstract boolean isComplete();

    /** Cuts a part against a flat match. */
    static final class Inspect extends Decision {
        final MatchPart part;
        final Map<Xtor, Decision> next;
        private final boolean complete;

        Inspect(MatchPart part, Map<Xtor, Decision> next) {
            this.part = part;
            this.next = next;
            this.complete = next.values().stream().allMatch(Decision::isComplete);
        }

        @Override
        boolean isComplete() {
            return complete;
        }
    }

    /** Compares a part with a literal. */
    static final class Compare extends Decision {
        final MatchPart part;
        final Term.Literal literal;
        final Decision equal;
        final Decision unequal;
        private final boolean complete;

        Compare(MatchPart part, Term.Literal literal, Decision equal, Decision unequal) {
            this.part = part;
            this.literal = literal;
            this.equal = equal;
            this.unequal = unequal;
            this.complete = equal.isComplete() && unequal.isComplete();
        }

        @Override
        boolean isComplete() {
            return complete;
        }
    }

    /** Runs a clause, whose names stand for the structures that were found. */
    static final class Choose extends Decision {
        final Arm arm;
        final Map<MatchPart, Xtor> found;

        /** How to go on if the clause has a guard, and that is false. */
        final Optional<Decision> otherwise;

        private final boolean complete;

        Choose(Arm arm, Map<MatchPart, Xtor> found, Optional<Decision> otherwise) {
            this.arm = arm;
            this.found = found;
            this.otherwise = otherwise;
            this.complete = otherwise.map(Decision::isComplete).orElse(true);
        }

        @Override
        boolean isComplete() {
            return complete;
        }
    }

    /** No clause applies. */
    static final class Miss extends Decision {
        @Override
        boolean isComplete() {
            return false;
        }
    }
}

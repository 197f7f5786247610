package org.dual.lang.transform;

import java.util.Map;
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

    /** Runs a clause, whose names stand for the structures that were found. */
    static final class Choose extends Decision {
        final Arm arm;
        final Map<MatchPart, Xtor> found;

        Choose(Arm arm, Map<MatchPart, Xtor> found) {
            this.arm = arm;
            this.found = found;
        }

        @Override
        boolean isComplete() {
            return true;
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

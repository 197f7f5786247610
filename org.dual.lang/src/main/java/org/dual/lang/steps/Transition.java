package org.dual.lang.steps;

import java.util.Optional;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Signature;
import org.dual.lang.run.Outcome;

/** What a {@link State} does next. */
public sealed interface Transition {
    /**
     * One standard reduction, from {@code heap[redex]} to {@code next}. The heap is the state's own, unless a shared
     * name is demanded. Then the redex is the cut that binds it, and holds all the later bindings.
     *
     * @param printed the line that the step writes
     */
    record Step(Rule rule, HeapContext heap, Command redex, State next, Optional<String> printed)
            implements Transition {
        /** The definition whose body the step enters. */
        public Optional<Signature> entered() {
            return rule == Rule.CALL ? Optional.of(((Command.Call) redex).callee()) : Optional.empty();
        }
    }

    /** No rule applies. */
    record End(Outcome outcome) implements Transition {}
}

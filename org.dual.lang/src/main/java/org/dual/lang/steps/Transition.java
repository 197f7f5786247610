package org.dual.lang.steps;

import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Signature;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.Console;

/** What a {@link State} does next. */
public sealed interface Transition {
    /**
     * One standard reduction, from {@code heap[redex]} to {@code next}. The heap is the state's own, unless a shared
     * name is demanded. Then the redex is the cut that binds it, and holds all the later bindings.
     *
     * @param successor works out the next state. Only then is input read or a file touched, and only once.
     * @param printed the text that the step writes
     * @param endsLine whether a line end follows that text
     */
    record Step(
            Rule rule,
            HeapContext heap,
            Command redex,
            Supplier<State> successor,
            Optional<String> printed,
            boolean endsLine)
            implements Transition {
        Step(Rule rule, HeapContext heap, Command redex, State next) {
            this(rule, heap, redex, () -> next, Optional.empty(), false);
        }

        public State next() {
            return successor.get();
        }

        /** Hands over what the step writes. */
        public void writeTo(Console console) {
            printed.ifPresent(endsLine ? console::print : console::write);
        }

        /** The definition whose body the step enters. */
        public Optional<Signature> entered() {
            return rule == Rule.CALL ? Optional.of(((Command.Call) redex).callee()) : Optional.empty();
        }
    }

    /** No rule applies. */
    record End(Outcome outcome) implements Transition {}
}

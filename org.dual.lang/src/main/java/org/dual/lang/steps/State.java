package org.dual.lang.steps;

import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;

/** A command, split as {@code H[c]} with the largest heap context: the eye {@code c} is no shared binding. */
public record State(HeapContext heap, Command eye) {
    /** Splits a command that stands in a heap. */
    static State of(HeapContext outer, Command command) {
        HeapContext heap = outer;
        Command eye = command;
        while (eye instanceof Command.Cut cut && cut.discipline().isShared()) {
            Side shared = cut.discipline().computingSide();
            if (!(cut.term(shared.flip()) instanceof Term.Mu binding)) {
                break;
            }
            heap = heap.with(new HeapContext.Binding(binding.binder(), cut.term(shared), cut.origin()));
            eye = binding.body();
        }
        return new State(heap, eye);
    }

    /** The whole command. */
    public Command command() {
        return heap.fill(HeapContext.EMPTY, eye);
    }
}

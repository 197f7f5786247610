package org.dual.lang.steps;

import java.util.HashSet;
import java.util.Set;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;

/** A command, split as {@code H[c]} with the largest heap context: the eye {@code c} is no shared binding. */
public record State(HeapContext heap, Command eye, Store store) {
    /** Splits a command that stands in a heap. */
    static State of(HeapContext outer, Command command, Store before) {
        HeapContext heap = outer;
        Command eye = command;
        Store store = before;
        Set<Name> bound = null;
        while (eye instanceof Command.Cut cut && cut.discipline().isShared()) {
            Side shared = cut.discipline().computingSide();
            if (!(cut.term(shared.flip()) instanceof Term.Mu binding)) {
                break;
            }
            Name name = binding.binder();
            Term term = cut.term(shared);
            eye = binding.body();
            Store.Cell cell = store.find(name, Store.Cell::twin);
            if (cell != null) {
                bound = bound != null
                        ? bound
                        : new HashSet<>(Lists.map(outer.newest(outer.size()), HeapContext.Binding::name));
                if (!bound.add(name)) {
                    // A second return starts the binding again, and the store keeps to the first.
                    name = name.retyped(name.type());
                    eye = Substitution.of(binding.binder(), name, eye);
                } else if (cell.isEvaluated()) {
                    term = cell.term();
                    store = store.with(new Store.Cell(cell.name(), term, null, null));
                }
            }
            heap = heap.with(new HeapContext.Binding(name, term, cut.origin()));
        }
        return new State(heap, eye, store);
    }

    /** The whole command. */
    public Command command() {
        return heap.fill(HeapContext.EMPTY, eye);
    }
}

package org.dual.lang.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.source.Origin;

/**
 * A heap context, {@code H ::= [] | <v |need| mu~ x. H> | <mu a. H |coneed| e>}, seen from its hole. It is immutable,
 * and shares its outer bindings with the heaps that it came from. Scope is that of the command it stands for, so an
 * inner binding hides an outer one of the same name.
 */
public final class HeapContext {
    /** A by-need variable with its producer, or a by-co-need covariable with its consumer. */
    public record Binding(Name name, Term term, Origin origin) {
        /** The cut that makes this binding. */
        public Command.Cut around(Command body) {
            return Command.Cut.let(name, term, body, origin);
        }
    }

    public static final HeapContext EMPTY = new HeapContext(null, null, 0);

    private final HeapContext outer;
    private final Binding innermost;
    private final int size;

    private HeapContext(HeapContext outer, Binding innermost, int size) {
        this.outer = outer;
        this.innermost = innermost;
        this.size = size;
    }

    public int size() {
        return size;
    }

    /** The bindings nearest to the hole, at most {@code limit} of them, oldest first. */
    public List<Binding> newest(int limit) {
        List<Binding> bindings = new ArrayList<>();
        for (HeapContext heap = this; heap != EMPTY && bindings.size() < limit; heap = heap.outer) {
            bindings.add(heap.innermost);
        }
        Collections.reverse(bindings);
        return bindings;
    }

    HeapContext with(Binding binding) {
        return new HeapContext(this, binding, size + 1);
    }

    HeapContext outer() {
        return outer;
    }

    Binding innermost() {
        return innermost;
    }

    /** The part of this heap that ends with the binding of a name. */
    Optional<HeapContext> upTo(Name name) {
        HeapContext heap = this;
        while (heap != EMPTY && heap.innermost.name() != name) {
            heap = heap.outer;
        }
        return heap == EMPTY ? Optional.empty() : Optional.of(heap);
    }

    /** The largest heap that this one and another both extend. */
    HeapContext sharedWith(HeapContext other) {
        HeapContext one = this;
        HeapContext two = other;
        while (one != two) {
            if (one.size > two.size) {
                one = one.outer;
            } else {
                two = two.outer;
            }
        }
        return one;
    }

    /** Wraps a command in the bindings that were made since an earlier part of this heap. */
    Command fill(HeapContext earlier, Command command) {
        Command filled = command;
        for (HeapContext heap = this; heap != earlier; heap = heap.outer) {
            filled = heap.innermost.around(filled);
        }
        return filled;
    }
}

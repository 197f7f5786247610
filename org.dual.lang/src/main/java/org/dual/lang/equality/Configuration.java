package org.dual.lang.equality;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.source.Origin;

/** A command as the paper's {@code H[c]}: its shared bindings, outermost first, and the command in their eye. */
record Configuration(List<Binding> heap, Command eye) {
    /** A name of discipline need or coneed, and the computation that waits under it. */
    record Binding(Name name, Term.Mu computation) {}

    Command command() {
        return around(heap, eye);
    }

    static Command around(List<Binding> bindings, Command body) {
        Command command = body;
        for (int i = bindings.size() - 1; i >= 0; i--) {
            command = Command.Cut.let(bindings.get(i).name(), bindings.get(i).computation(), command, Origin.NONE);
        }
        return command;
    }

    /** The position of the innermost binding of a name, or -1. */
    static int indexOf(List<Binding> bindings, Name name) {
        int index = bindings.size() - 1;
        while (index >= 0 && bindings.get(index).name() != name) {
            index--;
        }
        return index;
    }

    /** The scope of the binding at a position. */
    Command after(int index) {
        return around(heap.subList(index + 1, heap.size()), eye);
    }

    Command withEye(Command newEye) {
        return around(heap, newEye);
    }

    /** The shared name that the eye waits for. Once a state is reduced, its own heap does not bind that name. */
    Optional<Name> demanded() {
        return eye instanceof Command.Cut cut
                        && cut.discipline().isShared()
                        && cut.term(cut.discipline().computingSide()) instanceof Name name
                ? Optional.of(name)
                : Optional.empty();
    }

    /** The name that the eye inspects with a match or an {@code if}. */
    Optional<Name> inspected() {
        if (eye instanceof Command.If test && test.condition() instanceof Name name) {
            return Optional.of(name);
        }
        for (Side side : Side.values()) {
            if (eye instanceof Command.Cut cut
                    && cut.term(side) instanceof Name name
                    && cut.term(side.flip()) instanceof Term.Match) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }
}

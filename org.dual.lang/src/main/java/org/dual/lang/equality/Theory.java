package org.dual.lang.equality;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Callees;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.transform.Focus;

/** What proofs about one program may use: its definitions, and the witnesses that are known to undo each other. */
public final class Theory {
    private final Map<Signature, Command> bodies;
    private final Map<Signature, Command> focused = new HashMap<>();
    private final Map<Signature, Signature> inverses = new HashMap<>();
    private final Cycles<Signature> recursion = new Cycles<>(this::callees);
    private final boolean typed;

    /** The program need not be focused. A call to a definition that it lacks equals only a like call. */
    public Theory(Program program) {
        this.bodies = program.bodies();
        this.typed = !program.untyped();
    }

    /** A theory with no definitions yet. */
    public static Theory empty(boolean untyped) {
        return new Theory(new Program(List.of(), List.of(), untyped));
    }

    /** Adds a definition. All of them must be there before the first proof that could reach them. */
    public void define(Definition definition) {
        bodies.put(definition.signature(), definition.body());
    }

    /** Lets later proofs cancel two conversions of discipline + or -, once both round trips are proved. */
    public void recordInverses(Signature one, Signature other) {
        inverses.put(one, other);
        inverses.put(other, one);
    }

    /** Whether a name holds what its type says, which the η rules of data and codata rely on. */
    boolean isTyped() {
        return typed;
    }

    Optional<Signature> inverseOf(Signature conversion) {
        return Optional.ofNullable(inverses.get(conversion));
    }

    boolean defines(Signature callee) {
        return bodies.containsKey(callee);
    }

    /** Whether calls are unfolded on sight. The others wait until a comparison needs it. */
    boolean isTransparent(Signature callee) {
        return defines(callee) && !inverses.containsKey(callee) && !recursion.contains(callee);
    }

    Command bodyOf(Signature callee) {
        return focused.computeIfAbsent(callee, key -> Focus.of(bodies.get(key)));
    }

    private Collection<Signature> callees(Signature caller) {
        return defines(caller) ? Callees.of(bodies.get(caller)) : Set.of();
    }
}

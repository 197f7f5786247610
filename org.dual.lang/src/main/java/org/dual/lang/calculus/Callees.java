package org.dual.lang.calculus;

import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the definitions and primitives that a command calls. */
public final class Callees extends Walker {
    private final Set<Signature> found = new LinkedHashSet<>();

    private Callees() {}

    /** In reading order. */
    public static Set<Signature> of(Command command) {
        Callees callees = new Callees();
        callees.command(command);
        return callees.found;
    }

    @Override
    public void command(Command command) {
        if (command instanceof Command.Call call) {
            found.add(call.callee());
        }
        super.command(command);
    }
}

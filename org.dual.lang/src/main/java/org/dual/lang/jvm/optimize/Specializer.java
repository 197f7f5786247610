package org.dual.lang.jvm.optimize;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Routine;

/**
 * Gives each outside caller of a generic routine its own copy of it, and of the routines that are recursive with it.
 * The flow analysis then sees one type and one function in each copy, and so does the JIT compiler.
 */
final class Specializer {
    /** How many nodes the copies may add to the program. */
    private static final int BUDGET = 20_000;

    /** A routine that is yet to be copied, with the copies that its recursive calls go to. */
    private record Order(Routine original, Map<Routine, Routine> family) {}

    private final Map<Routine, Routine> cycles;
    private final Map<Routine, Routine> common = new HashMap<>();
    private final Deque<Order> orders = new ArrayDeque<>();
    private int spent;

    private Specializer(Map<Routine, Routine> cycles) {
        this.cycles = cycles;
    }

    static Routine of(Routine start) {
        Graph<Routine> calls = new Graph<>();
        boolean anyGeneric = false;
        for (Routine routine : start.reachable()) {
            anyGeneric |= routine.isGeneric();
            for (Routine callee : routine.callees()) {
                calls.add(routine, callee);
            }
        }
        if (!anyGeneric) {
            return start;
        }
        Specializer specializer = new Specializer(calls.cycles());
        Routine copy = specializer.copyIn(specializer.common, start);
        while (!specializer.orders.isEmpty()) {
            specializer.fill(specializer.orders.poll());
        }
        return copy;
    }

    private Routine copyIn(Map<Routine, Routine> family, Routine original) {
        Routine copy = family.get(original);
        if (copy == null) {
            copy = original.sibling();
            family.put(original, copy);
            orders.add(new Order(original, family));
            spent += family == common ? 0 : original.size();
        }
        return copy;
    }

    private void fill(Order order) {
        Copier copier = new Copier() {
            @Override
            protected Exit replace(Exit copied, List<Binding> out) {
                return copied instanceof Exit.Call call
                        ? new Exit.Call(copyIn(familyOf(call.callee(), order), call.callee()), call.arguments())
                        : copied;
            }
        };
        order.family()
                .get(order.original())
                .define(copier.scope(order.original().scope()));
    }

    private Map<Routine, Routine> familyOf(Routine callee, Order caller) {
        if (cycles.containsKey(callee) && cycles.get(callee) == cycles.get(caller.original())) {
            return caller.family();
        }
        return callee.isGeneric() && spent < BUDGET ? new HashMap<>() : common;
    }
}

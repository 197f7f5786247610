package org.dual.lang.calculus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Types;

/** Tells which nodes of a graph can reach themselves. It explores only what is asked about, and each node once. */
public final class Cycles<T> {
    private final Function<T, ? extends Collection<T>> successors;
    private final Map<T, Integer> order = new HashMap<>();
    private final Map<T, Boolean> cyclic = new HashMap<>();
    private final List<T> open = new ArrayList<>();

    public Cycles(Function<T, ? extends Collection<T>> successors) {
        this.successors = successors;
    }

    /** The recursive types: those whose declarations mention them, directly or through others. */
    public static Cycles<Head> amongTypes() {
        return new Cycles<>(
                head -> head instanceof DeclaredType declared ? Types.headsIn(declared.components()) : Set.<Head>of());
    }

    public boolean contains(T node) {
        if (!cyclic.containsKey(node)) {
            try {
                visit(node);
            } finally {
                order.clear();
                open.clear();
            }
        }
        return cyclic.get(node);
    }

    /** Tarjan's algorithm. It gives the earliest open node that this one reaches. */
    private int visit(T node) {
        int position = open.size();
        int earliest = position;
        order.put(node, position);
        open.add(node);
        Collection<T> next = successors.apply(node);
        for (T successor : next) {
            if (!cyclic.containsKey(successor)) {
                Integer known = order.get(successor);
                earliest = Math.min(earliest, known == null ? visit(successor) : known);
            }
        }
        if (earliest == position) {
            List<T> component = open.subList(position, open.size());
            boolean isCycle = component.size() > 1 || next.contains(node);
            component.forEach(member -> cyclic.put(member, isCycle));
            component.clear();
        }
        return earliest;
    }
}

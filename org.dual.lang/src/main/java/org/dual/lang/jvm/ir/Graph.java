package org.dual.lang.jvm.ir;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Cycles;

/** A directed graph. */
public final class Graph<N> {
    private final Map<N, Set<N>> edges = new LinkedHashMap<>();

    public void add(N from, N to) {
        edges.computeIfAbsent(from, node -> new LinkedHashSet<>()).add(to);
    }

    public Set<N> successors(N node) {
        return edges.getOrDefault(node, Set.of());
    }

    public Graph<N> reversed() {
        Graph<N> reversed = new Graph<>();
        for (N from : edges.keySet()) {
            for (N to : successors(from)) {
                reversed.add(to, from);
            }
        }
        return reversed;
    }

    /** The roots and all that they lead to. */
    public Set<N> reachableFrom(Collection<? extends N> roots) {
        Set<N> reached = new HashSet<>();
        Cycles.<N>inDependencyOrder(roots, this::successors).forEach(component -> reached.addAll(component.members()));
        return reached;
    }

    /** For each node that lies on a cycle, one representative of its strongly connected component. */
    public Map<N, N> cycles() {
        Map<N, N> cycles = new HashMap<>();
        for (Cycles.Component<N> component : Cycles.<N>inDependencyOrder(edges.keySet(), this::successors)) {
            if (component.cyclic()) {
                component
                        .members()
                        .forEach(
                                member -> cycles.put(member, component.members().get(0)));
            }
        }
        return cycles;
    }
}

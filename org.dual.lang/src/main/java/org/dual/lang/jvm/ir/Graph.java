package org.dual.lang.jvm.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
        Set<N> seen = new HashSet<>();
        for (N root : roots) {
            visit(root, seen, new ArrayList<>());
        }
        return seen;
    }

    /** For each node that lies on a cycle, one representative of its strongly connected component. */
    public Map<N, N> cycles() {
        List<N> finished = new ArrayList<>();
        Set<N> seen = new HashSet<>();
        for (N node : edges.keySet()) {
            visit(node, seen, finished);
        }
        Collections.reverse(finished);
        seen.clear();
        Graph<N> reversed = reversed();
        Map<N, N> cycles = new HashMap<>();
        for (N leader : finished) {
            List<N> component = new ArrayList<>();
            reversed.visit(leader, seen, component);
            if (component.size() > 1 || successors(leader).contains(leader)) {
                for (N member : component) {
                    cycles.put(member, leader);
                }
            }
        }
        return cycles;
    }

    private void visit(N node, Set<N> seen, List<N> finished) {
        if (seen.add(node)) {
            for (N next : successors(node)) {
                visit(next, seen, finished);
            }
            finished.add(node);
        }
    }
}

package org.dual.lang.calculus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Types;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm on a stack of its own. It explores only what is
 * asked about, and each node once.
 */
public final class Cycles<T> {
    /** Nodes that all reach each other. One node alone is cyclic only if it is its own successor. */
    public record Component<T>(List<T> members, boolean cyclic) {}

    private final Function<T, ? extends Collection<T>> successors;
    private final Map<T, Component<T>> componentOf = new HashMap<>();
    private final List<Component<T>> finished = new ArrayList<>();

    public Cycles(Function<T, ? extends Collection<T>> successors) {
        this.successors = successors;
    }

    /** The recursive types: those whose declarations mention them, directly or through others. */
    public static Cycles<Head> amongTypes() {
        return new Cycles<>(
                head -> head instanceof DeclaredType declared ? Types.headsIn(declared.components()) : Set.<Head>of());
    }

    /** The components of the roots and of all that they reach, each after those that it leads to. */
    public static <T> List<Component<T>> inDependencyOrder(
            Collection<? extends T> roots, Function<T, ? extends Collection<T>> successors) {
        Cycles<T> cycles = new Cycles<>(successors);
        roots.forEach(cycles::componentOf);
        return List.copyOf(cycles.finished);
    }

    /** Whether a node can reach itself. */
    public boolean contains(T node) {
        return componentOf(node).cyclic();
    }

    public Component<T> componentOf(T node) {
        if (!componentOf.containsKey(node)) {
            new Search().from(node);
        }
        return componentOf.get(node);
    }

    /** A node on the path of the search, with its place among the open nodes and the earliest that it reaches. */
    private static final class Visit<T> {
        final Iterator<T> next;
        final int position;
        int earliest = Integer.MAX_VALUE;

        Visit(Iterator<T> next, int position) {
            this.next = next;
            this.position = position;
        }
    }

    private final class Search {
        private final Deque<Visit<T>> path = new ArrayDeque<>();
        private final List<T> open = new ArrayList<>();
        private final Map<T, Integer> positions = new HashMap<>();

        void from(T root) {
            enter(root);
            while (!path.isEmpty()) {
                Visit<T> visit = path.peek();
                if (!visit.next.hasNext()) {
                    leave(path.pop());
                    continue;
                }
                T successor = visit.next.next();
                if (positions.containsKey(successor)) {
                    visit.earliest = Math.min(visit.earliest, positions.get(successor));
                } else if (!componentOf.containsKey(successor)) {
                    enter(successor);
                }
            }
        }

        private void enter(T node) {
            path.push(new Visit<>(successors.apply(node).iterator(), open.size()));
            positions.put(node, open.size());
            open.add(node);
        }

        private void leave(Visit<T> visit) {
            if (visit.earliest < visit.position) {
                path.peek().earliest = Math.min(path.peek().earliest, visit.earliest);
                return;
            }
            List<T> members = open.subList(visit.position, open.size());
            Component<T> component = new Component<>(List.copyOf(members), visit.earliest == visit.position);
            for (T member : members) {
                componentOf.put(member, component);
                positions.remove(member);
            }
            finished.add(component);
            members.clear();
        }
    }
}

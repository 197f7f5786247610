package org.dual.lang.lambdamu;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;

/**
 * The commands that one command reduces to with no strategy, as far as they were explored.
 *
 * @param nodes the first is the start
 */
public record ReductionGraph(List<Node> nodes, Set<Edge> edges, Ending ending) {
    /** What is known of the reducts of a command. */
    public enum Status {
        NORMAL,
        EXPLORED,
        UNFINISHED
    }

    /** Why the search ended. */
    public enum Ending {
        COMPLETE,
        OUT_OF_FUEL,
        TOO_LARGE
    }

    /** Whether any two reducts have a common reduct. */
    public enum Confluence {
        CONFLUENT,
        NOT_CONFLUENT,
        UNKNOWN
    }

    public record Node(Command command, Status status) {}

    /** A step between the nodes at two positions. */
    public record Edge(int from, String rule, int to) {}

    public List<Command> normalForms() {
        return nodes.stream()
                .filter(node -> node.status() == Status.NORMAL)
                .map(Node::command)
                .toList();
    }

    /**
     * A finite graph is confluent if some node can be reached from all. Counting normal forms would not do, since a
     * reduct may be caught in a cycle. In a partial graph only nodes whose future is all known can refute this.
     */
    public Confluence confluence() {
        List<List<Integer>> sources = Lists.map(nodes, node -> new ArrayList<>());
        edges.forEach(edge -> sources.get(edge.to()).add(edge.from()));
        BitSet open = new BitSet();
        for (int node = 0; node < nodes.size(); node++) {
            if (nodes.get(node).status() == Status.UNFINISHED) {
                markAncestors(node, sources, open);
            }
        }
        // If any node can be reached from all, then so can the last one that is not an ancestor of an earlier one.
        BitSet seen = (BitSet) open.clone();
        int candidate = 0;
        for (int node = seen.nextClearBit(0); node < nodes.size(); node = seen.nextClearBit(node)) {
            markAncestors(node, sources, seen);
            candidate = node;
        }
        markAncestors(candidate, sources, open);
        if (open.cardinality() < nodes.size()) {
            return Confluence.NOT_CONFLUENT;
        }
        return ending == Ending.COMPLETE ? Confluence.CONFLUENT : Confluence.UNKNOWN;
    }

    private static void markAncestors(int node, List<List<Integer>> sources, BitSet marked) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(node));
        while (!pending.isEmpty()) {
            int next = pending.pop();
            if (!marked.get(next)) {
                marked.set(next);
                pending.addAll(sources.get(next));
            }
        }
    }
}

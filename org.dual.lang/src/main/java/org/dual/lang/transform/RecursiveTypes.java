package org.dual.lang.transform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.DeclaredType;
import org.dual.lang.calculus.Head;
import org.dual.lang.calculus.Types;

/** Finds the declared types that mention themselves, directly or through others, by Tarjan's algorithm. */
public final class RecursiveTypes {
    private final Map<DeclaredType, Integer> numbers = new HashMap<>();
    private final Deque<DeclaredType> open = new ArrayDeque<>();
    private final Set<DeclaredType> closed = new HashSet<>();
    private final Set<DeclaredType> recursive = new HashSet<>();

    public boolean contains(DeclaredType type) {
        visit(type);
        return recursive.contains(type);
    }

    /** The lowest number of an open type that this one reaches. */
    private int visit(DeclaredType type) {
        if (numbers.containsKey(type)) {
            return closed.contains(type) ? Integer.MAX_VALUE : numbers.get(type);
        }
        int number = numbers.size();
        numbers.put(type, number);
        open.push(type);
        int lowest = Integer.MAX_VALUE;
        for (Head head : Types.headsIn(type.components())) {
            if (head instanceof DeclaredType mentioned) {
                lowest = Math.min(lowest, visit(mentioned));
            }
        }
        if (lowest <= number) {
            recursive.add(type);
        }
        while (lowest >= number && !closed.contains(type)) {
            closed.add(open.pop());
        }
        return lowest;
    }
}

package org.dual.lang.steps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Name;

/** Gives different texts to different things that are in scope together, by numbering those that would clash. */
public final class Labels {
    private final Map<Object, Deque<String>> labels = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> inUse = new HashMap<>();

    /** The label of something bound, or else of something free, which keeps it from now on. */
    public String of(Object thing, String text) {
        Deque<String> bound = labels.get(thing);
        return bound == null || bound.isEmpty() ? bind(thing, text) : bound.peek();
    }

    /** Opens the scope of a binder. */
    public String bind(Object thing, String text) {
        int number = inUse.merge(text, 1, Integer::sum) - 1;
        String label = number == 0 || text.equals(Name.WILDCARD) ? text : text + number;
        while (!text.equals(Name.WILDCARD) && !taken.add(label)) {
            label = text + ++number;
        }
        labels.computeIfAbsent(thing, key -> new ArrayDeque<>()).push(label);
        return label;
    }

    /** Closes the scope of a binder. */
    public void unbind(Object thing, String text) {
        inUse.merge(text, -1, Integer::sum);
        taken.remove(labels.get(thing).pop());
    }
}

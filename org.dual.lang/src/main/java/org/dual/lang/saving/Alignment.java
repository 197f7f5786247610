package org.dual.lang.saving;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** Pairs the parts that an element is to be written as with the parts of its old text. */
final class Alignment {
    static final int NEW = -1;

    private final List<Slot> slots;
    private final List<Baseline.Stretch> old;
    private final int[] partners;
    private final BitSet taken = new BitSet();

    Alignment(List<Slot> slots, List<Baseline.Stretch> old) {
        this.slots = slots;
        this.old = old;
        this.partners = new int[slots.size()];
        Arrays.fill(partners, NEW);
        pairChildren();
        pairInOrder();
        pairDisplaced();
        pairRespelled();
    }

    /** The index of a slot's old part, or {@link #NEW}. */
    int partner(int slot) {
        return partners[slot];
    }

    boolean isDropped(int stretch) {
        return !taken.get(stretch);
    }

    private void pairChildren() {
        IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
        old.forEach(stretch -> places.put(stretch.what() instanceof EObject child ? child : stretch, places.size()));
        for (int i = 0; i < partners.length; i++) {
            if (slots.get(i) instanceof Slot.Nested child && places.containsKey(child.element())) {
                pair(i, places.get(child.element()));
            }
        }
    }

    /** Between the children that stay, a token finds its like, and a new child the one that it replaces. */
    private void pairInOrder() {
        int next = 0;
        for (int i = 0; i < partners.length; i++) {
            for (int j = next; partners[i] == NEW && j < old.size() && isDropped(j); j++) {
                if (slots.get(i) instanceof Slot.Nested child
                        ? child.element().eContainmentFeature() == old.get(j).role()
                        : slots.get(i).equals(tokenAt(j))) {
                    pair(i, j);
                }
            }
            next = partners[i] == NEW ? next : partners[i] + 1;
        }
    }

    /** The tokens around children that have changed places. */
    private void pairDisplaced() {
        Map<Slot, Deque<Integer>> free = new HashMap<>();
        for (int j = taken.nextClearBit(0); j < old.size(); j = taken.nextClearBit(j + 1)) {
            free.computeIfAbsent(tokenAt(j), key -> new ArrayDeque<>()).add(j);
        }
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] == NEW
                    && slots.get(i) instanceof Slot.Lexeme token
                    && free.containsKey(token)
                    && !free.get(token).isEmpty()) {
                pair(i, free.get(token).remove());
            }
        }
    }

    /** A changed name or operator stands where the old one stood. */
    private void pairRespelled() {
        for (int i = 0; i < partners.length; i++) {
            int j = i == 0 ? 0 : partners[i - 1] + 1;
            boolean follows = i == 0 || partners[i - 1] != NEW;
            if (partners[i] == NEW
                    && slots.get(i) instanceof Slot.Lexeme
                    && follows
                    && j < old.size()
                    && isDropped(j)
                    && tokenAt(j) != null) {
                pair(i, j);
            }
        }
    }

    private Slot tokenAt(int stretch) {
        return old.get(stretch).what() instanceof String text ? new Slot.Lexeme(text) : null;
    }

    private void pair(int slot, int stretch) {
        partners[slot] = stretch;
        taken.set(stretch);
    }
}

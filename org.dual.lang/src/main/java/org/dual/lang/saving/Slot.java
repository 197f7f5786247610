package org.dual.lang.saving;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** One of the parts that an element is written as, from left to right. */
sealed interface Slot {
    /** A token. */
    record Lexeme(String text) implements Slot {}

    /**
     * A child.
     *
     * @param slots what it is written as; none if its old text stands
     * @param parenthesized whether it needs parentheses that the model does not have
     */
    record Nested(EObject element, List<Slot> slots, boolean parenthesized) implements Slot {}
}

package org.dual.lang.saving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/**
 * Finds a way through the grammar that writes one element with all its values. It walks each rule from right to left,
 * because an action such as {@code {Operation.left=current}} makes a child of all that stands before it. Each step
 * takes the rest of the walk, and undoes itself if that fails.
 */
final class GrammarWalk {
    private final Wordings wordings;
    private final EObject element;
    /** The tokens of the grammar that the element's old text used: its spellings and its trailing commas. */
    private final Set<EObject> habits;

    private final Map<String, Integer> unwritten = new HashMap<>();
    private final Set<AbstractRule> entered = new HashSet<>();
    private final Deque<Slot> slots = new ArrayDeque<>();
    /** Whether the walk has passed the place where the parser creates the element. */
    private boolean created;

    GrammarWalk(Wordings wordings, EObject element, Set<EObject> habits) {
        this.wordings = wordings;
        this.element = element;
        this.habits = habits;
        for (EStructuralFeature feature : Features.written(element)) {
            boolean link = feature instanceof EReference reference && !reference.isContainment();
            int count = link
                    ? (int) wordings.usedName(element).stream().count()
                    : Features.values(element, feature).size();
            unwritten.put(feature.getName(), count);
        }
    }

    /** The element's parts where a rule is called, or where an action takes what stands before it. */
    Optional<List<Slot>> in(EObject context) {
        boolean found;
        if (context instanceof Action action) {
            BooleanSupplier exit = () -> create(GrammarUtil.containingRule(action), () -> true);
            found = before(action, exit);
        } else {
            found = enter((AbstractRule) context, () -> true);
        }
        return found ? Optional.of(List.copyOf(slots)) : Optional.empty();
    }

    private boolean enter(AbstractRule rule, BooleanSupplier rest) {
        if (created || !rule.getType().getClassifier().isInstance(element) || !entered.add(rule)) {
            return false;
        }
        BooleanSupplier exit = () -> create(rule, rest);
        return walk(rule.getAlternatives(), exit, exit) || !entered.remove(rule);
    }

    private boolean create(AbstractRule rule, BooleanSupplier rest) {
        return created ? rest.getAsBoolean() : create(rule.getType().getClassifier(), rest);
    }

    private boolean create(EClassifier type, BooleanSupplier rest) {
        if (created || type != element.eClass() || unwritten.values().stream().anyMatch(count -> count > 0)) {
            return false;
        }
        created = true;
        created = rest.getAsBoolean();
        return created;
    }

    /** Goes on from the left of a part to the start of its rule. */
    private boolean before(AbstractElement part, BooleanSupplier exit) {
        if (!(part.eContainer() instanceof CompoundElement whole)) {
            return exit.getAsBoolean();
        }
        BooleanSupplier outside = () -> before(whole, exit);
        BooleanSupplier rest = GrammarUtil.isMultipleCardinality(whole) ? () -> repeat(whole, outside, exit) : outside;
        return whole instanceof Group
                ? sequence(whole.getElements(), whole.getElements().indexOf(part), rest, exit)
                : rest.getAsBoolean();
    }

    private boolean walk(AbstractElement part, BooleanSupplier rest, BooleanSupplier exit) {
        if (GrammarUtil.isAnyCardinality(part)) {
            return repeat(part, rest, exit);
        } else if (GrammarUtil.isOneOrMoreCardinality(part)) {
            return once(part, () -> repeat(part, rest, exit), exit);
        } else if (GrammarUtil.isOptionalCardinality(part)) {
            return (isWanted(part) && once(part, rest, exit)) || rest.getAsBoolean();
        }
        return once(part, rest, exit);
    }

    private boolean repeat(AbstractElement part, BooleanSupplier rest, BooleanSupplier exit) {
        return (takesValue(part) && once(part, () -> repeat(part, rest, exit), exit)) || rest.getAsBoolean();
    }

    private boolean once(AbstractElement part, BooleanSupplier rest, BooleanSupplier exit) {
        if (part instanceof Keyword keyword) {
            return put(new Slot.Lexeme(keyword.getValue()), rest);
        } else if (part instanceof Assignment assignment) {
            return !created && assign(assignment, rest);
        } else if (part instanceof Action action) {
            return act(action, rest, exit);
        } else if (part instanceof RuleCall call) {
            return GrammarUtil.isEObjectFragmentRule(call.getRule())
                    ? walk(call.getRule().getAlternatives(), rest, exit)
                    : enter(call.getRule(), rest);
        }
        List<AbstractElement> parts = ((CompoundElement) part).getElements();
        if (part instanceof Group) {
            boolean other =
                    parts.get(0) instanceof Action action && action.getType().getClassifier() != element.eClass();
            return !other && sequence(parts, parts.size(), rest, exit);
        }
        List<AbstractElement> choices = new ArrayList<>(parts);
        choices.sort(Comparator.comparing(choice -> !isWanted(choice)));
        return choices.stream().anyMatch(choice -> walk(choice, rest, exit));
    }

    private boolean sequence(List<AbstractElement> parts, int end, BooleanSupplier rest, BooleanSupplier exit) {
        return end == 0
                ? rest.getAsBoolean()
                : walk(parts.get(end - 1), () -> sequence(parts, end - 1, rest, exit), exit);
    }

    private boolean act(Action action, BooleanSupplier rest, BooleanSupplier exit) {
        EClassifier type = action.getType().getClassifier();
        return action.getFeature() == null
                ? create(type, rest)
                : type == element.eClass() && child(action.getFeature(), action, () -> create(type, exit));
    }

    private boolean assign(Assignment assignment, BooleanSupplier rest) {
        String name = assignment.getFeature();
        if (!unwritten.containsKey(name)) {
            return false;
        }
        AbstractElement terminal = assignment.getTerminal();
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        if (feature instanceof EReference reference && reference.isContainment()) {
            return child(name, ((RuleCall) terminal).getRule(), rest);
        }
        boolean set = unwritten.get(name) > 0;
        boolean implied = name.equals(Features.APPLIED)
                ? slots.peekFirst() instanceof Slot.Nested
                : element.eGet(feature, false) instanceof Enumerator;
        if (!set && !implied) {
            return false;
        }
        Object value =
                feature instanceof EReference ? wordings.usedName(element).orElseThrow() : element.eGet(feature);
        return Terminals.spell(terminal, value, habits)
                .filter(text -> set ? take(name, new Slot.Lexeme(text), rest) : put(new Slot.Lexeme(text), rest))
                .isPresent();
    }

    private boolean child(String feature, EObject context, BooleanSupplier rest) {
        int left = unwritten.get(feature);
        if (left == 0) {
            return false;
        }
        EObject child = (EObject) Features.values(element, element.eClass().getEStructuralFeature(feature))
                .get(left - 1);
        Optional<Slot.Nested> written = wordings.of(child, context);
        return written.isPresent() && take(feature, written.get(), rest);
    }

    private boolean take(String feature, Slot slot, BooleanSupplier rest) {
        unwritten.merge(feature, -1, Integer::sum);
        if (put(slot, rest)) {
            return true;
        }
        unwritten.merge(feature, 1, Integer::sum);
        return false;
    }

    private boolean put(Slot slot, BooleanSupplier rest) {
        slots.addFirst(slot);
        if (rest.getAsBoolean()) {
            return true;
        }
        slots.removeFirst();
        return false;
    }

    private boolean isWanted(AbstractElement part) {
        return takesValue(part) || habits.stream().anyMatch(wordings.contentsOf(part)::contains);
    }

    private boolean takesValue(AbstractElement part) {
        Set<Object> contents = wordings.contentsOf(part);
        return unwritten.entrySet().stream().anyMatch(left -> left.getValue() > 0 && contents.contains(left.getKey()));
    }
}

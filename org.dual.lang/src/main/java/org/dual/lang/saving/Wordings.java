package org.dual.lang.saving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Lists;
import org.dual.lang.parsing.SharedParser;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.SyntaxFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/** How each element of a model is written in each place where it is tried. Each is worked out once. */
final class Wordings {
    private record Use(EObject element, EObject context) {}

    private final EObject root;
    private final Spellings spellings;
    private final Predicate<EObject> needsParentheses;
    private final Optional<Baseline> home;
    private final Map<Use, Optional<Slot.Nested>> known = new HashMap<>();
    private final IdentityHashMap<EObject, Boolean> written = new IdentityHashMap<>();
    private final IdentityHashMap<EObject, Boolean> intact = new IdentityHashMap<>();
    private final IdentityHashMap<EObject, List<Baseline.Stretch>> stretches = new IdentityHashMap<>();
    private final IdentityHashMap<AbstractElement, Set<Object>> contents = new IdentityHashMap<>();
    private final Expression someTerm;
    private final PatternSyntax somePattern;

    Wordings(EObject root, Spellings spellings, Predicate<EObject> needsParentheses) {
        this.root = root;
        this.spellings = spellings;
        this.needsParentheses = needsParentheses;
        this.home = Baseline.of(root);
        this.someTerm = SyntaxFactory.eINSTANCE.createTuple();
        this.somePattern = SyntaxFactory.eINSTANCE.createTuplePattern();
    }

    /** The root, by the first rule that can write it. Throws {@link UnwritableModel} if none can. */
    Slot.Nested whole() {
        return GrammarUtil.allParserRules(SharedParser.grammar()).stream()
                .filter(rule -> GrammarUtil.isEObjectRule(rule) && !rule.isFragment())
                .flatMap(rule -> bare(root, rule).stream())
                .findFirst()
                .orElseThrow(() -> refusal(root));
    }

    Optional<Slot.Nested> of(EObject element, EObject context) {
        if (isIntact(element.eContainer())) {
            return Optional.of(new Slot.Nested(element, List.of(), false));
        }
        Use use = new Use(element, context);
        if (!known.containsKey(use)) {
            Optional<Slot.Nested> found = needsParentheses.test(element)
                    ? parenthesized(element, context).or(() -> bare(element, context))
                    : bare(element, context).or(() -> parenthesized(element, context));
            known.put(use, found);
            written.merge(element, found.isPresent(), Boolean::logicalOr);
        }
        return known.get(use);
    }

    private Optional<Slot.Nested> bare(EObject element, EObject context) {
        Set<EObject> habits = new HashSet<>(Lists.map(stretches(element), Baseline.Stretch::role));
        return new GrammarWalk(this, element, habits).in(context).map(slots -> new Slot.Nested(element, slots, false));
    }

    /** The grammar knows the parentheses of types and kinds, but reads those of a term or a pattern as a tuple. */
    private Optional<Slot.Nested> parenthesized(EObject element, EObject context) {
        EObject tuple =
                element instanceof Expression ? someTerm : element instanceof PatternSyntax ? somePattern : null;
        if (tuple == null || bare(tuple, context).isEmpty()) {
            return Optional.empty();
        }
        String rule = element instanceof Expression ? "Expression" : "PatternSyntax";
        return bare(element, GrammarUtil.findRuleForName(SharedParser.grammar(), rule))
                .map(inner -> new Slot.Nested(element, inner.slots(), true));
    }

    /** Where an element's old text is. One that was moved here from another file brings its own. */
    Optional<Baseline> baselineOf(EObject element) {
        return home.filter(own -> own.has(element))
                .or(() -> Baseline.of(element).filter(other -> !other.broken));
    }

    List<Baseline.Stretch> stretches(EObject element) {
        return stretches.computeIfAbsent(element, key -> baselineOf(element)
                .map(baseline -> baseline.stretches(element))
                .orElse(List.of()));
    }

    /** A name that never had a target is written as it was. */
    Optional<String> usedName(EObject reference) {
        return spellings.of(reference).or(() -> baselineOf(reference)
                .filter(baseline -> baseline.isUnchanged(reference))
                .flatMap(baseline -> baseline.usedName(reference)));
    }

    /** Whether nothing in an element has changed, however deep. */
    private boolean isIntact(EObject element) {
        if (!intact.containsKey(element)) {
            boolean same = baselineOf(element)
                    .filter(baseline -> baseline.isUnchanged(element)
                            && baseline.usedName(element).equals(usedName(element)))
                    .isPresent();
            for (EObject child : element.eContents()) {
                same = same && isIntact(child);
            }
            intact.put(element, same);
        }
        return intact.get(element);
    }

    /** The features that a part of the grammar assigns, by name, and its keywords. */
    Set<Object> contentsOf(AbstractElement part) {
        if (!contents.containsKey(part)) {
            Set<Object> found = new HashSet<>();
            for (AbstractElement inner : EcoreUtil2.eAllOfType(part, AbstractElement.class)) {
                if (inner instanceof Assignment assignment) {
                    found.add(assignment.getFeature());
                } else if (inner instanceof Action action) {
                    found.add(action.getFeature());
                } else if (inner instanceof Keyword) {
                    found.add(inner);
                } else if (inner instanceof RuleCall call && GrammarUtil.isEObjectFragmentRule(call.getRule())) {
                    found.addAll(contentsOf(call.getRule().getAlternatives()));
                }
            }
            contents.put(part, found);
        }
        return contents.get(part);
    }

    /** Blames the deepest element that could be written nowhere. */
    private UnwritableModel refusal(EObject element) {
        for (EObject child : element.eContents()) {
            if (!written.getOrDefault(child, true)) {
                return refusal(child);
            }
        }
        List<String> has = new ArrayList<>();
        List<String> lacks = new ArrayList<>();
        for (EStructuralFeature feature : Features.written(element)) {
            List<?> values = Features.values(element, feature);
            if (!values.isEmpty()) {
                has.add(feature.getName() + (feature instanceof EAttribute ? " `" + values.get(0) + "`" : ""));
            } else if (feature.getDefaultValue() == null) {
                lacks.add(feature.getName());
            }
        }
        String place = element.eContainer() == null
                ? ""
                : ", in `" + element.eContainmentFeature().getName() + "` of "
                        + element.eContainer().eClass().getName();
        return new UnwritableModel(
                element,
                "the grammar has no " + element.eClass().getName()
                        + (has.isEmpty() ? "" : " with " + String.join(", ", has))
                        + (lacks.isEmpty() ? "" : " without " + String.join(", ", lacks))
                        + place);
    }
}

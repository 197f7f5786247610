package org.dual.lang.testing.generated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.SharedParser;
import org.dual.lang.source.FileText;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** Texts that parse, drawn from the grammar itself, so that they have every form. They rarely mean anything. */
public final class Sentences {
    private static final int DEPTH = 45;
    private static final int LENGTH = 150;
    private static final Map<String, List<String>> TERMINALS = Map.of(
            "LOWER", List.of("x", "k", "total", "été"),
            "UPPER", List.of("A", "List", "Cons"),
            "DIGITS", List.of("0", "1", "42"),
            "FLOAT", List.of("1.5", "2.0e-3"),
            "STRING", List.of("\"\"", "\"a // b\\n\""));
    /** The fewest rule calls, one inside the other, that finish each rule. */
    private static final Map<AbstractRule, Integer> HEIGHTS = heights();

    private final Dice dice;
    private final List<String> tokens = new ArrayList<>();

    private Sentences(Dice dice) {
        this.dice = dice;
    }

    /** A file, as tokens with a space between them. */
    public static List<String> tokens(long seed) {
        Dice dice = new Dice(seed);
        while (true) {
            Sentences sentence = new Sentences(dice);
            sentence.draw(SharedParser.grammar().getRules().get(0).getAlternatives(), DEPTH);
            if (sentence.tokens.size() > 20
                    && DualResource.parse("", FileText.of(String.join(" ", sentence.tokens)))
                            .problems()
                            .isEmpty()) {
                return sentence.tokens;
            }
        }
    }

    private void draw(AbstractElement part, int depth) {
        boolean room = tokens.size() < LENGTH && height(part, HEIGHTS) <= depth;
        // An operator at every level of precedence would leave no room for anything else.
        int chance = EcoreUtil2.eAllOfType(part, Action.class).isEmpty() ? 55 : 12;
        int count = GrammarUtil.isOptionalCardinality(part) && !(room && dice.chance(chance)) ? 0 : 1;
        while (count > 0 && room && GrammarUtil.isMultipleCardinality(part) && dice.chance(40)) {
            count++;
        }
        for (int i = 0; i < count; i++) {
            drawOnce(part, depth);
        }
    }

    private void drawOnce(AbstractElement part, int depth) {
        if (part instanceof Keyword keyword) {
            tokens.add(keyword.getValue());
        } else if (part instanceof RuleCall call && call.getRule() instanceof TerminalRule rule) {
            tokens.add(dice.oneOf(TERMINALS.get(rule.getName())));
        } else if (part instanceof RuleCall call) {
            draw(call.getRule().getAlternatives(), depth - 1);
        } else if (part instanceof Alternatives choices) {
            int lowest = height(part, HEIGHTS);
            int limit = tokens.size() < LENGTH ? Math.max(depth, lowest) : lowest;
            draw(
                    dice.oneOf(choices.getElements().stream()
                            .filter(choice -> height(choice, HEIGHTS) <= limit)
                            .toList()),
                    depth);
        } else {
            parts(part).forEach(inner -> draw(inner, depth));
        }
    }

    private static List<AbstractElement> parts(AbstractElement part) {
        return EcoreUtil2.typeSelect(part.eContents(), AbstractElement.class);
    }

    private static int height(AbstractElement part, Map<AbstractRule, Integer> known) {
        if (part instanceof RuleCall call) {
            return call.getRule() instanceof TerminalRule ? 0 : 1 + known.getOrDefault(call.getRule(), 1000);
        }
        IntStream heights = parts(part).stream()
                .mapToInt(inner -> GrammarUtil.isOptionalCardinality(inner) && !(part instanceof Alternatives)
                        ? 0
                        : height(inner, known));
        return (part instanceof Alternatives ? heights.min() : heights.max()).orElse(0);
    }

    private static Map<AbstractRule, Integer> heights() {
        Map<AbstractRule, Integer> known = new HashMap<>();
        List<AbstractRule> rules = SharedParser.grammar().getRules();
        for (int round = 0; round < rules.size(); round++) {
            rules.forEach(rule -> known.put(rule, height(rule.getAlternatives(), known)));
        }
        return known;
    }
}

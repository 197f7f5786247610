package org.dual.lang.transform;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Xtor;

/** The whole patterns for which a decision graph has no clause. */
final class MissingPatterns {
    private static final int MOST_CHARACTERS = 100_000;

    private final MatchPart whole;
    private final Map<MatchPart, Xtor> xtors = new HashMap<>();
    private final Map<MatchPart, Term.Literal> literals = new HashMap<>();
    private final Map<String, Pattern> patterns = new LinkedHashMap<>();
    private int characters;

    private MissingPatterns(MatchPart whole) {
        this.whole = whole;
    }

    /** All of them, or the first ones where there are exponentially many. */
    static List<Pattern> of(MatchPart whole, Decision root) {
        MissingPatterns missing = new MissingPatterns(whole);
        missing.search(root);
        return List.copyOf(missing.patterns.values());
    }

    static Pattern anything(MatchPart part) {
        return new Pattern.Bind(new Name(Name.WILDCARD, part.side(), part.type()));
    }

    private void search(Decision decision) {
        if (decision.isComplete() || characters > MOST_CHARACTERS) {
            return;
        }
        if (decision instanceof Decision.Inspect inspect) {
            for (Map.Entry<Xtor, Decision> next : inspect.next.entrySet()) {
                xtors.put(inspect.part, next.getKey());
                search(next.getValue());
            }
            xtors.remove(inspect.part);
        } else if (decision instanceof Decision.Compare compare) {
            literals.put(compare.part, compare.literal);
            search(compare.equal);
            literals.put(
                    compare.part, compare.literal.value() instanceof Boolean truth ? new Term.Literal(!truth) : null);
            search(compare.unequal);
            literals.remove(compare.part);
        } else if (decision instanceof Decision.Choose guarded) {
            search(guarded.otherwise.orElseThrow());
        } else {
            Pattern pattern = pattern(whole);
            String text = Printer.pattern(pattern);
            patterns.putIfAbsent(text, pattern);
            characters += text.length();
        }
    }

    private Pattern pattern(MatchPart part) {
        Xtor xtor = xtors.get(part);
        if (xtor == null) {
            return literals.get(part) == null ? anything(part) : new Pattern.Literal(literals.get(part));
        }
        MatchPart.Contents contents = part.contents(xtor);
        return new Pattern.Shape(xtor, contents.hidden(), Lists.map(contents.parts(), this::pattern));
    }
}

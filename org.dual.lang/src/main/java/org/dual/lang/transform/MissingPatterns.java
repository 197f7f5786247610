package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Xtor;

/** The whole patterns for which a decision graph has no clause, in source syntax. */
final class MissingPatterns {
    private static final int MOST_CHARACTERS = 100_000;

    private final MatchPart whole;
    private final Map<MatchPart, Xtor> path = new HashMap<>();
    private final List<String> patterns = new ArrayList<>();
    private int characters;

    private MissingPatterns(MatchPart whole) {
        this.whole = whole;
    }

    /** All of them, or the first ones where there are exponentially many. */
    static List<String> of(Decision.Inspect root) {
        MissingPatterns missing = new MissingPatterns(root.part);
        missing.search(root);
        return List.copyOf(missing.patterns);
    }

    private void search(Decision decision) {
        if (decision.isComplete() || characters > MOST_CHARACTERS) {
            return;
        }
        if (decision instanceof Decision.Inspect inspect) {
            for (Map.Entry<Xtor, Decision> next : inspect.next.entrySet()) {
                path.put(inspect.part, next.getKey());
                search(next.getValue());
            }
            path.remove(inspect.part);
        } else {
            patterns.add(Printer.pattern(pattern(whole)));
            characters += Lists.last(patterns).length();
        }
    }

    private Pattern pattern(MatchPart part) {
        Xtor xtor = path.get(part);
        if (xtor == null) {
            return new Pattern.Bind(new Name(Name.WILDCARD, part.side(), part.type()));
        }
        MatchPart.Contents contents = part.contents(xtor);
        return new Pattern.Shape(xtor, contents.hidden(), Lists.map(contents.parts(), this::pattern));
    }
}

package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;

/**
 * Lowers nested patterns to flat ones. Clauses are tried in order and their parts left to right; no part is inspected
 * twice or before a clause asks for it, and a name bound at an inspected part stands for the structure found there.
 * A guard runs once its pattern has matched, and covers nothing.
 */
public final class Patterns {
    /**
     * A match with flat patterns.
     *
     * @param term the match; it lacks branches if patterns are missing
     * @param lifted generated definitions that the term calls, for code that it reaches in several ways
     * @param uncovered whole patterns that no clause covers
     * @param unreachable the positions of the clauses that are never chosen
     */
    public record Result(Term term, List<Definition> lifted, List<Pattern> uncovered, List<Integer> unreachable) {
        /** The uncovered patterns in source syntax. */
        public List<String> missing() {
            return Lists.map(uncovered, Printer::pattern);
        }
    }

    private Patterns() {}

    /**
     * Flattens the clauses of a {@code case} (on the consumer side) or a {@code cocase}. What one clause binds must
     * not occur in another.
     *
     * @param ownerName the definition that holds the match, after which lifted ones are named
     * @throws Budget.Exceeded if the match has exponentially many different cases
     */
    public static Result flatten(Side side, Type type, List<Pattern.Clause> clauses, String ownerName, Origin origin) {
        if (!clauses.isEmpty()
                && clauses.get(0).guard().isEmpty()
                && clauses.get(0).pattern() instanceof Pattern.Bind bind) {
            List<Integer> rest = IntStream.range(1, clauses.size()).boxed().toList();
            return new Result(new Term.Mu(bind.name(), clauses.get(0).body()), List.of(), List.of(), rest);
        }
        if (isFlatAndComplete(clauses)) {
            Term match = new Term.Match(side, type, Lists.map(clauses, Patterns::branch));
            return new Result(match, List.of(), List.of(), List.of());
        }
        MatchPart whole = MatchPart.whole(side.flip(), type);
        if (clauses.isEmpty()) {
            Optional<Connective> connective =
                    Types.headOf(type, Connective.class).filter(found -> found.side() == whole.side());
            if (connective.isEmpty() && Types.headOf(type, Erased.class).isEmpty()) {
                return new Result(
                        new Term.Match(side, type, List.of()),
                        List.of(),
                        List.of(MissingPatterns.anything(whole)),
                        List.of());
            }
            connective.ifPresent(whole::expect);
        }
        return decide(whole, clauses, new FlatMatches(ownerName, origin));
    }

    private static Result decide(MatchPart whole, List<Pattern.Clause> clauses, FlatMatches matches) {
        List<Arm> arms = new ArrayList<>();
        for (Pattern.Clause clause : clauses) {
            arms.add(new Arm(arms.size(), clause, whole));
        }
        Decider decider = new Decider();
        Decision root = decider.decide(whole, arms);
        Term term = root.isComplete() || root instanceof Decision.Inspect
                ? matches.write(whole, root)
                : new Term.Match(whole.side().flip(), whole.type(), List.of());
        if (arms.stream().anyMatch(Arm::wasRewritten)) {
            // Remembered now, the free names let the substitutions of enclosing matches pass this one by.
            FreeNames.of(term);
        }
        List<Integer> unreachable = arms.stream()
                .filter(arm -> !decider.reaches(arm))
                .map(Arm::index)
                .toList();
        return new Result(term, matches.lifted(), MissingPatterns.of(whole, root), unreachable);
    }

    private static boolean isFlatAndComplete(List<Pattern.Clause> clauses) {
        if (clauses.isEmpty() || !(clauses.get(0).pattern() instanceof Pattern.Shape first)) {
            return false;
        }
        Set<Xtor> uncovered = new HashSet<>(first.xtor().owner().xtors());
        for (Pattern.Clause clause : clauses) {
            if (!(clause.pattern() instanceof Pattern.Shape shape
                    && clause.guard().isEmpty()
                    && uncovered.remove(shape.xtor())
                    && shape.parts().stream().allMatch(Pattern.Bind.class::isInstance))) {
                return false;
            }
        }
        return uncovered.isEmpty();
    }

    private static Branch branch(Pattern.Clause clause) {
        Pattern.Shape shape = (Pattern.Shape) clause.pattern();
        List<Name> binders = Lists.map(shape.parts(), part -> ((Pattern.Bind) part).name());
        return new Branch(shape.xtor(), shape.hidden(), binders, clause.body());
    }
}

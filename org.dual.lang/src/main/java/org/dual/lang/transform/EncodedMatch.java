package org.dual.lang.transform;

import java.util.Comparator;
import java.util.List;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;

/** A match on a declared type, as flat matches on its encoding. It takes the sum apart one summand at a time. */
final class EncodedMatch {
    private final Encoding encoding;
    private final Side side;
    private final List<Branch> branches;
    private final Origin origin;

    /** The branches have their encoded binders and bodies already. */
    EncodedMatch(Encoding encoding, Side side, List<Branch> branches, Origin origin) {
        this.encoding = encoding;
        this.side = side;
        this.branches = branches.stream()
                .sorted(Comparator.comparingInt(branch -> branch.xtor().index()))
                .toList();
        this.origin = origin;
    }

    Term at(Type type) {
        return encoding.shift()
                .map(shift -> flatten(type, List.of(summandsUnder(shift.xtor(0), 0, type))))
                .orElseGet(() -> summands(0, type));
    }

    /** The match on what is left of the sum from a summand on. */
    private Term summands(int first, Type type) {
        if (first == branches.size()) {
            return new Term.Match(side, type, List.of());
        }
        if (encoding.isBare(first)) {
            return flatten(type, List.of(summand(first)));
        }
        Connective choice = Core.sum(side.flip());
        return flatten(
                type, List.of(under(choice.xtor(0), summand(first)), summandsUnder(choice.xtor(1), first + 1, type)));
    }

    /** The clause for an xtor of the given type whose field is what is left of the sum. */
    private Pattern.Clause summandsUnder(Xtor xtor, int first, Type type) {
        if (encoding.isBare(first)) {
            return under(xtor, summand(first));
        }
        Name rest = MatchPart.nameFor(
                side.flip(), xtor.fieldsAt(type, List.of()).get(0).type());
        Command body = Command.Cut.of(rest, summands(first, rest.type()), origin);
        return under(xtor, new Pattern.Clause(new Pattern.Bind(rest), body));
    }

    private Pattern.Clause summand(int index) {
        Branch branch = branches.get(index);
        return new Pattern.Clause(
                encoding.summands().get(index).pattern(branch.hidden(), branch.binders()), branch.body());
    }

    private static Pattern.Clause under(Xtor xtor, Pattern.Clause clause) {
        return new Pattern.Clause(Pattern.Shape.of(xtor, clause.pattern()), clause.body());
    }

    /** These patterns never overlap, so no body is shared and nothing is lifted. */
    private Term flatten(Type type, List<Pattern.Clause> clauses) {
        return Patterns.flatten(side, type, clauses, "", origin).term();
    }
}

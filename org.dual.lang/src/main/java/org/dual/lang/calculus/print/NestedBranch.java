package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;

/**
 * A branch, with the flat matches at the start of its body folded back into its pattern.
 *
 * @param parts for each binder that is taken apart, the branch that this one follows
 */
record NestedBranch(Branch outermost, Map<Name, Branch> parts, Optional<Term> guard, Command body) {
    /** Decides whether a part's match, which is next in line, goes into the pattern. */
    interface Folding {
        boolean folds(NestedBranch branch, Name part, Term.Match match);
    }

    static List<NestedBranch> of(Term.Match match, Folding folding) {
        List<NestedBranch> branches = new ArrayList<>();
        match.branches().forEach(branch -> new NestedBranch(branch, Map.of(), Optional.empty(), branch.body())
                .fold(folding, branches));
        return branches;
    }

    /** The names that the whole pattern binds. */
    List<Name> binders() {
        return namesIn(outermost).filter(name -> !parts.containsKey(name)).toList();
    }

    /**
     * Whether a match on a name that is used nowhere else means the same as a part of the pattern. Patterns inspect
     * from left to right, and only a match that can neither run code nor choose may go out of turn. Of the outputs,
     * only the rest of a call stack is taken in: a match on another is a result.
     */
    boolean canTakeIn(Name part, Term.Match match) {
        List<Name> names = namesIn(outermost).toList();
        int position = names.indexOf(part);
        if (position < 0
                || match.branches().stream().anyMatch(branch -> !branch.hidden().isEmpty())) {
            return false;
        }
        boolean inert =
                match.branches().size() == 1 && part.discipline() == part.side().polarity();
        boolean inTurn = names.subList(position, names.size()).stream().noneMatch(parts::containsKey);
        boolean input = part.side() == Side.PRODUCER
                || Stream.concat(Stream.of(outermost), parts.values().stream())
                        .anyMatch(branch -> branch.xtor().owner() == Core.FUNCTION
                                && branch.binders().contains(part));
        return !match.branches().isEmpty() && input && (inert || inTurn);
    }

    /** Each name comes before those of its parts. */
    private Stream<Name> namesIn(Branch branch) {
        return branch.binders().stream()
                .flatMap(name -> parts.containsKey(name)
                        ? Stream.concat(Stream.of(name), namesIn(parts.get(name)))
                        : Stream.of(name));
    }

    private void fold(Folding folding, List<NestedBranch> into) {
        // Clauses may overlap, so nothing more goes into their patterns.
        Optional<NestedBranch> clause = WrittenMatch.opened(this);
        if (clause.isPresent()) {
            into.add(clause.get());
            return;
        }
        for (Side side : Side.values()) {
            if (body instanceof Command.Cut cut
                    && cut.term(side) instanceof Name part
                    && cut.term(side.flip()) instanceof Term.Match inner
                    && folding.folds(this, part, inner)) {
                for (Branch branch : inner.branches()) {
                    Map<Name, Branch> deeper = new HashMap<>(parts);
                    deeper.put(part, branch);
                    new NestedBranch(outermost, deeper, guard, branch.body()).fold(folding, into);
                }
                return;
            }
        }
        into.add(this);
    }
}

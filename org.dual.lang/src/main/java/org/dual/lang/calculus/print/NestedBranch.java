package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;

/**
 * A branch, with the flat matches at the start of its body folded back into its pattern.
 *
 * @param parts for each binder that is taken apart, the branch that this one follows
 */
record NestedBranch(Branch outermost, Map<Name, Branch> parts, Command body) {
    /** The branches of a match. Each of the given names is used once: in a cut with a match, next in line. */
    static List<NestedBranch> of(Term.Match match, Set<Name> folded) {
        List<NestedBranch> branches = new ArrayList<>();
        match.branches().forEach(branch -> new NestedBranch(branch, Map.of(), branch.body()).fold(folded, branches));
        return branches;
    }

    /** The names that the whole pattern binds. */
    List<Name> binders() {
        return bindersOf(outermost);
    }

    private List<Name> bindersOf(Branch branch) {
        return branch.binders().stream()
                .flatMap(name -> parts.containsKey(name) ? bindersOf(parts.get(name)).stream() : Stream.of(name))
                .toList();
    }

    private void fold(Set<Name> folded, List<NestedBranch> into) {
        for (Side side : Side.values()) {
            if (body instanceof Command.Cut cut
                    && cut.term(side) instanceof Name part
                    && folded.contains(part)
                    && cut.term(side.flip()) instanceof Term.Match inner) {
                for (Branch branch : inner.branches()) {
                    Map<Name, Branch> deeper = new HashMap<>(parts);
                    deeper.put(part, branch);
                    new NestedBranch(outermost, deeper, branch.body()).fold(folded, into);
                }
                return;
            }
        }
        into.add(this);
    }
}

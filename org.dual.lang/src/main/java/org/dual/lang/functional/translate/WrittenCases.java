package org.dual.lang.functional.translate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.WrittenMatch;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.transform.Patterns;
import org.dual.lang.transform.Reachable;

/** Remembers the clauses that each {@code case} was flattened from, so that a reader can be shown those. */
final class WrittenCases {
    private final Map<FreeNames.Cache, List<Pattern.Clause>> clauses = new HashMap<>();
    private final Set<Signature> lifted = new HashSet<>();

    void remember(List<Pattern.Clause> written, Patterns.Result flat) {
        if (written.size() > 1 && flat.term() instanceof Term.Compound match && match.side() == Side.CONSUMER) {
            clauses.put(match.cache(), written);
            flat.lifted().forEach(definition -> lifted.add(definition.signature()));
        }
    }

    /** The program with each {@code case} as a {@link WrittenMatch}. */
    Program restoredIn(Program program) {
        Rewriter restoring = new Rewriter() {
            @Override
            public Term term(Term term) {
                List<Pattern.Clause> written = term instanceof Term.Compound match ? clauses.get(match.cache()) : null;
                return super.term(written == null ? term : WrittenMatch.of(term.type(), written));
            }
        };
        return Reachable.from(program.mapBodies(restoring::command), callee -> !lifted.contains(callee), type -> true);
    }
}

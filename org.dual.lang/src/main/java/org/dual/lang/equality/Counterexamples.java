package org.dual.lang.equality;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.print.TypePrinter;

/** Tries contexts, from short to long, for one in which the two sides of a law behave differently. */
final class Counterexamples {
    private static final int TRIES = 400;
    private static final int FIRST_RUN = 400_000;
    private static final int LATER_RUNS = 20_000;
    private static final int TRIES_PER_LENGTH = 50;
    private static final int MOST_UNFINISHED = 20;
    private static final int MOST_LITERALS = 40;

    private Counterexamples() {}

    /** Lines that describe such a context. The search is the same each time. */
    static Optional<List<String>> find(Claim.Law law, Theory theory) {
        List<Object> literals = literalsIn(law);
        int tries = law.signature().parameters().isEmpty() ? 1 : TRIES;
        int unfinished = 0;
        try {
            for (int seed = 0; seed < tries && unfinished < MOST_UNFINISHED; seed++) {
                ClosingContext context = new ClosingContext(law.signature(), literals, seed, seed / TRIES_PER_LENGTH);
                int budget = seed == 0 ? FIRST_RUN : LATER_RUNS;
                Observation left = Observation.of(law.left(), context, theory, budget);
                Observation right = Observation.of(law.right(), context, theory, budget);
                if (left.differsFrom(right)) {
                    return Optional.of(describe(law.signature(), context, left, right));
                }
                unfinished += left.ending().isEmpty() || right.ending().isEmpty() ? 1 : 0;
            }
            return Optional.empty();
        } catch (Budget.Exceeded e) {
            return Optional.empty();
        }
    }

    private static List<String> describe(Signature law, ClosingContext context, Observation left, Observation right) {
        StringBuilder bindings = new StringBuilder("this context tells them apart:");
        for (int i = 0; i < law.typeParameters().size(); i++) {
            bindings.append("\n  " + law.typeParameters().get(i) + " = "
                    + TypePrinter.brief(context.types().get(i)));
        }
        List<Term> arguments = context.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            Name parameter = law.parameters().get(i);
            bindings.append(
                    "\n  " + parameter.side().pick("", "out ") + parameter + " = " + Brief.of(arguments.get(i)));
        }
        String runs = "left  " + left.against(right) + "\nright " + right.against(left);
        return arguments.isEmpty() ? List.of(runs) : List.of(bindings.toString(), runs);
    }

    /** The literals that a law mentions, and the neighbours of its numbers. */
    private static List<Object> literalsIn(Claim.Law law) {
        Set<Object> literals = new LinkedHashSet<>();
        Walker collector = new Walker() {
            @Override
            public void term(Term term) {
                if (term instanceof Term.Literal literal && literals.size() < MOST_LITERALS) {
                    literals.addAll(
                            literal.value() instanceof Long n ? List.of(n, n - 1, n + 1) : List.of(literal.value()));
                }
                super.term(term);
            }
        };
        collector.command(law.left());
        collector.command(law.right());
        return List.copyOf(literals);
    }
}

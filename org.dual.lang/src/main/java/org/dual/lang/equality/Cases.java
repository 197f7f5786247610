package org.dual.lang.equality;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Type;

/** The η rules read as ways to prove: a goal holds if it holds for a new name, or for every pattern. */
final class Cases {
    private final Derivation derivation;
    private final Inhabitants inhabitants;
    private final Unknowns unknowns;

    Cases(Derivation derivation, Inhabitants inhabitants, Unknowns unknowns) {
        this.derivation = derivation;
        this.inhabitants = inhabitants;
        this.unknowns = unknowns;
    }

    /** A goal in the scope of some names, which holds at once if one of them has no cases. */
    Optional<Parting> given(List<? extends Term> scope, Supplier<Optional<Parting>> goal) {
        for (Term term : scope) {
            if (term instanceof Name name && inhabitants.isAbsurd(name)) {
                derivation.note(() -> name + " has no cases   [" + name.side().pick(Axiom.ETA_P, Axiom.ETA_Q) + "]");
                return Optional.empty();
            }
        }
        return goal.get();
    }

    /** Takes the cases of a name that is invertible, or that both sides demand. */
    Optional<Parting> split(Name name, Function<Term, Optional<Parting>> goal) {
        if (inhabitants.isTruth(name)) {
            List<Term> truths = List.of(new Term.Literal(true), new Term.Literal(false));
            return each(truths, "if " + name + " is ", Axiom.ETA_IF, goal);
        }
        Connective connective = inhabitants.connectiveOf(name.type()).orElseThrow();
        return each(unknowns.patterns(connective, name.type()), "if " + name + " is ", Axiom.eta(connective), goal);
    }

    /** Puts each pattern of a connective against two terms. */
    Optional<Parting> againstPatterns(Connective connective, Type type, Function<Term, Optional<Parting>> goal) {
        return each(unknowns.patterns(connective, type), "against ", Axiom.eta(connective), goal);
    }

    /** Puts a new name against a term and its counterpart. */
    Optional<Parting> againstName(Term term, Function<Term, Optional<Parting>> goal) {
        return each(List.of(unknowns.name(term.side().flip(), term.type())), "against ", Axiom.eta(term.side()), goal);
    }

    private Optional<Parting> each(
            List<? extends Term> cases, String words, Axiom rule, Function<Term, Optional<Parting>> goal) {
        for (Term one : cases) {
            List<Term> scope = one instanceof Term.Structure pattern ? pattern.arguments() : List.of(one);
            Optional<Parting> parting = derivation.under(
                    () -> words + Brief.of(one) + " [" + rule + "]", () -> given(scope, () -> goal.apply(one)));
            if (parting.isPresent()) {
                return parting;
            }
        }
        return Optional.empty();
    }
}

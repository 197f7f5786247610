package org.dual.lang.equality;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.source.Origin;

/** Compares two terms that stand in one place, expanding either by η where the other shows more structure. */
final class TermComparison {
    private final Comparison commands;
    private final Cases cases;
    private final Inhabitants inhabitants;
    private final Derivation derivation;
    private final Work work;

    TermComparison(Comparison commands, Cases cases, Inhabitants inhabitants, Derivation derivation, Work work) {
        this.commands = commands;
        this.cases = cases;
        this.inhabitants = inhabitants;
        this.derivation = derivation;
        this.work = work;
    }

    Optional<Parting> compare(List<Term> left, List<Term> right, int rounds) {
        Optional<Parting> parting = Optional.empty();
        for (int i = 0; i < left.size() && parting.isEmpty(); i++) {
            parting = compare(left.get(i), right.get(i), rounds);
        }
        return parting;
    }

    Optional<Parting> compare(Term left, Term right, int rounds) {
        work.spend(2);
        if (left == right || (left instanceof Term.Literal && left.equals(right))) {
            return Optional.empty();
        }
        Function<Term, Optional<Parting>> against =
                opposite -> commands.goal(cut(left, opposite), cut(right, opposite), rounds);
        if (left instanceof Term.Mu || right instanceof Term.Mu) {
            Axiom eta = Axiom.eta(left.side());
            return citing(eta, left, right, cases.againstName(left, against));
        }
        if (left instanceof Term.Match || right instanceof Term.Match) {
            return observable(left, right)
                    .map(connective -> citing(
                            Axiom.eta(connective),
                            left,
                            right,
                            cases.againstPatterns(connective, left.type(), against)))
                    .orElseGet(() -> parting(left, right));
        }
        if (left instanceof Term.Structure first && right instanceof Term.Structure second) {
            return first.xtor() == second.xtor()
                    ? compare(first.arguments(), second.arguments(), rounds)
                    : parting(left, right);
        }
        if (left instanceof Name && right instanceof Name) {
            return names(left, right);
        }
        if ((left instanceof Name ? left : right) instanceof Name name
                && (left instanceof Name ? right : left) instanceof Term.Structure
                && inhabitants.isInvertible(name)
                && !inhabitants.isTruth(name)) {
            Function<Term, Optional<Parting>> given =
                    found -> compare(work.replace(name, found, left), work.replace(name, found, right), rounds);
            return citing(name.side().pick(Axiom.ETA_P, Axiom.ETA_Q), left, right, cases.split(name, given));
        }
        return parting(left, right);
    }

    /** Notes the η step that made two terms of different forms equal. */
    private Optional<Parting> citing(Axiom eta, Term left, Term right, Optional<Parting> parting) {
        if (parting.isEmpty() && left.getClass() != right.getClass()) {
            derivation.note(() -> Brief.of(left) + " = " + Brief.of(right) + "   [" + eta + "]");
        }
        return parting;
    }

    private Optional<Parting> names(Term left, Term right) {
        if (!TypeEquality.holds(left.type(), right.type()) || !inhabitants.isUnique(left.side(), left.type())) {
            return parting(left, right);
        }
        Axiom eta = Axiom.eta(inhabitants.connectiveOf(left.type()).orElseThrow());
        derivation.note(
                () -> left + " = " + right + ", the only " + left.side().noun() + " of its type   [" + eta + "]");
        return Optional.empty();
    }

    /** The connective whose patterns show all there is to two terms, of which one is a match. */
    private Optional<Connective> observable(Term left, Term right) {
        Optional<Connective> connective = observable(left);
        return connective.equals(observable(right)) ? connective : Optional.empty();
    }

    private Optional<Connective> observable(Term term) {
        if (term instanceof Term.Match match) {
            return match.branches().isEmpty()
                    ? Types.headOf(match.type(), Connective.class)
                            .filter(found -> found.xtors().isEmpty())
                    : Optional.of(match.branches().get(0).xtor().owner());
        }
        return inhabitants.connectiveOf(term.type()).filter(found -> found.side() != term.side());
    }

    /** The cut of two terms, after the β step that is plain to see. */
    private Command cut(Term term, Term opposite) {
        if (term instanceof Term.Mu mu) {
            return work.replace(mu.binder(), opposite, mu.body());
        }
        if (term instanceof Term.Match match && opposite instanceof Term.Structure pattern) {
            Optional<Branch> branch = match.branchFor(pattern.xtor());
            if (branch.isPresent()) {
                return work.enter(branch.get(), pattern);
            }
        }
        return Command.Cut.of(term, opposite, Origin.NONE);
    }

    private Optional<Parting> parting(Term left, Term right) {
        return Optional.of(new Parting(derivation.path(), () -> Brief.of(left), () -> Brief.of(right), false));
    }
}

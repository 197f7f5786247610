package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.transform.Focus;

/** Proves laws in the paper's equational theory, and looks for a counterexample where it cannot. */
public final class Prover {
    /** The work allowed for one proof: a unit for each rule applied and each node copied or compared. */
    public static final long BUDGET = 3_000_000;

    private final Theory theory;
    private final boolean recording;

    /** A recording prover gives the steps of its proofs. */
    public Prover(Theory theory, boolean recording) {
        this.theory = theory;
        this.recording = recording;
    }

    /** The steps of a proof if there is one. Throws {@link Budget.Exceeded} when the work is spent. */
    public Optional<List<String>> prove(Claim.Law law, Work work) {
        Derivation derivation = new Derivation(recording);
        return compare(law, work, derivation).isEmpty() ? Optional.of(derivation.lines()) : Optional.empty();
    }

    public Verdict decide(Claim.Law law) {
        Derivation derivation = new Derivation(recording);
        Optional<Parting> parting = Optional.empty();
        String reason;
        try {
            parting = compare(law, new Work(BUDGET), derivation);
            if (parting.isEmpty()) {
                return new Verdict.Proved(derivation.lines());
            }
            reason = parting.get().atLimit()
                    ? "recursive calls keep unfolding, and the theory has no induction"
                    : "no rule makes the two sides meet";
        } catch (Budget.Exceeded e) {
            reason = e.getMessage();
        }
        List<String> comparison = describe(law, parting);
        Optional<List<String>> context = Counterexamples.find(law, theory);
        return context.isPresent()
                ? new Verdict.Refuted(comparison, context.get())
                : new Verdict.GaveUp(comparison, reason);
    }

    private Optional<Parting> compare(Claim.Law law, Work work, Derivation derivation) {
        derivation.goal(law.left(), law.right());
        Command left = derivation.onLeft(() -> focus(law.left(), derivation));
        Command right = derivation.onRight(() -> focus(law.right(), derivation));
        if (AlphaEquality.holds(left, right)) {
            derivation.note(() -> "both sides are the same");
            return Optional.empty();
        }
        List<Name> parameters = law.signature().parameters();
        return new Comparison(theory, work, derivation, parameters).claim(parameters, left, right);
    }

    private Command focus(Command command, Derivation derivation) {
        Command focused = Focus.of(command);
        if (recording && !AlphaEquality.holds(command, focused)) {
            derivation.step(Axiom.FOCUS, () -> focused);
        }
        return focused;
    }

    private List<String> describe(Claim.Law law, Optional<Parting> parting) {
        String forms = pair(normalForm(law.left()), normalForm(law.right()));
        List<String> lines = new ArrayList<>(List.of("the normal forms are" + forms));
        parting.ifPresent(place -> {
            String parts = pair(place.left().get(), place.right().get());
            List<String> headings =
                    Lists.map(place.headings(), heading -> heading.replaceFirst(" \\[eta-[a-z~]+]$", ""));
            String where = headings.isEmpty() ? "" : ", " + String.join(", ", headings) + ",";
            lines.add(parts.equals(forms) ? "they part at the outermost command" : "they part" + where + " at" + parts);
        });
        return lines;
    }

    private static String pair(String left, String right) {
        return "\n  left   " + left + "\n  right  " + right;
    }

    private String normalForm(Command side) {
        return NormalForm.of(Focus.of(side), theory, new Work(BUDGET))
                .map(Brief::of)
                .orElseGet(() -> Brief.of(side) + "   (as written: it reduces for too long)");
    }
}

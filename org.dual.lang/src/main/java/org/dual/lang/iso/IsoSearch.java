package org.dual.lang.iso;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.equality.Prover;
import org.dual.lang.equality.Theory;
import org.dual.lang.equality.Work;
import org.dual.lang.iso.Normalizer.Depth;
import org.dual.lang.iso.Normalizer.Occurrence;

/** Finds witnesses by matching normal forms. It trusts none of that: the prover must confirm every round trip. */
public final class IsoSearch {
    /** How many choices of recursive occurrences to unfold are tried at each depth. */
    private static final int MOST_UNFOLDINGS = 64;

    private final Claim.Iso claim;
    private final boolean recording;
    private final Work work = new Work(Prover.BUDGET);
    private final Cycles<Head> recursion = Cycles.amongTypes();
    private final Fingerprints fingerprints;
    private final Side side;
    private IsoResult failure;

    private IsoSearch(Claim.Iso claim, boolean recording) {
        this.claim = claim;
        this.recording = recording;
        this.fingerprints = new Fingerprints(Set.copyOf(claim.to().typeParameters()), work);
        Discipline discipline = claim.left().discipline();
        this.side = Types.headOf(claim.left(), Connective.class)
                .filter(connective -> discipline.isShared())
                .map(Connective::side)
                .orElse(discipline.computingSide());
    }

    /** A recording search also gives the steps of its proofs. */
    public static IsoResult find(Claim.Iso claim, boolean recording) {
        try {
            return new IsoSearch(claim, recording).search();
        } catch (Budget.Exceeded e) {
            return new IsoResult.GaveUp(e.getMessage());
        }
    }

    private IsoResult search() {
        if (TypeEquality.holds(claim.left(), claim.right())) {
            return confirm(Witnesses.identity(claim), List.of(), List.of()).orElse(failure);
        }
        Predicate<Type> common = new CommonParts(claim.left(), claim.right(), fingerprints, recursion, work);
        for (Depth depth : Depth.values()) {
            Optional<IsoResult> found = searchAt(depth, common);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return failure;
    }

    /** Unfolds no recursive type at first, then all on one side, then more and more single occurrences. */
    private Optional<IsoResult> searchAt(Depth depth, Predicate<Type> common) {
        List<Set<Occurrence>> choices = new ArrayList<>(List.of(Set.of()));
        for (int i = 0; i < choices.size(); i++) {
            Set<Occurrence> unfolded = choices.get(i);
            Normalizer normalizer = new Normalizer(depth, common, recursion, unfolded, work);
            Shape left = normalizer.root(side, claim.left(), Occurrence.LEFT);
            int onLeft = normalizer.folded().size();
            Shape right = normalizer.root(side, claim.right(), Occurrence.RIGHT);
            Optional<IsoResult> found = match(left, right);
            if (found.isPresent()) {
                return found;
            }
            List<Occurrence> folded = normalizer.folded();
            if (i == 0) {
                if (depth == Depth.DISTRIBUTED && failure == null) {
                    failure = new IsoResult.Different(NormalType.of(left), NormalType.of(right));
                }
                offer(choices, unfolded, folded.subList(0, onLeft));
                offer(choices, unfolded, folded.subList(onLeft, folded.size()));
            }
            folded.forEach(occurrence -> offer(choices, unfolded, List.of(occurrence)));
        }
        return Optional.empty();
    }

    private static void offer(List<Set<Occurrence>> choices, Set<Occurrence> unfolded, List<Occurrence> more) {
        if (choices.size() < MOST_UNFOLDINGS) {
            Set<Occurrence> choice = new HashSet<>(unfolded);
            choice.addAll(more);
            if (!choices.contains(choice)) {
                choices.add(choice);
            }
        }
    }

    private Optional<IsoResult> match(Shape leftRoot, Shape rightRoot) {
        boolean shared = claim.left().discipline().isShared();
        if (shared && (leftRoot.form != Shape.Form.BOX || rightRoot.form != Shape.Form.BOX)) {
            return Optional.empty();
        }
        Shape left = shared ? leftRoot.inner : leftRoot;
        Shape right = shared ? rightRoot.inner : rightRoot;
        return new RowMatcher(fingerprints, work)
                .sums(left.rows, right.rows, Map.of())
                .flatMap(pairings -> {
                    Witnesses witnesses = new Witnesses(claim.name(), work);
                    WitnessPair pair = witnesses.between(claim, left, right, pairings, Map.of());
                    return confirm(pair, witnesses.helpers(), LawsUsed.of(left, right, pairings));
                });
    }

    private Optional<IsoResult> confirm(WitnessPair witnesses, List<WitnessPair> helpers, List<String> laws) {
        Theory theory = Theory.empty(claim.untyped());
        Prover prover = new Prover(theory, recording);
        Map<String, List<String>> proofs = new LinkedHashMap<>();
        for (WitnessPair pair : Lists.append(helpers, witnesses)) {
            pair.definitions().forEach(theory::define);
            for (Direction direction : Direction.values()) {
                Claim.Law roundTrip = pair.roundTrip(direction);
                Optional<List<String>> steps = prover.prove(roundTrip, work);
                if (steps.isEmpty()) {
                    failure = new IsoResult.GaveUp("the normal forms match, but a round trip is not proved"
                            + (claim.untyped() ? ": under `pragma untyped` no η rule holds for data or codata" : ""));
                    return Optional.empty();
                }
                proofs.put(roundTrip.name(), steps.get());
            }
            if (!pair.to().signature().parameters().get(0).discipline().isShared()) {
                theory.recordInverses(pair.to().signature(), pair.from().signature());
            }
        }
        return Optional.of(new IsoResult.Found(witnesses, helpers, laws, proofs));
    }
}

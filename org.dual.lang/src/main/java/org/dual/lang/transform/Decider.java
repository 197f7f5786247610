package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;

/**
 * Builds the decision graph of a nested match. It always inspects the leftmost open part of the first clause left, and
 * two paths that leave the same work to do share a node.
 */
final class Decider {
    private static final int COST_OF_A_NODE = 100;
    private static final int MOST_PARTS_TO_PROVE_EMPTY = 200;

    /**
     * A clause with the tests that it has yet to make. A doomed one is known to fail further right, but is still tried
     * as far as that, since inspecting the parts on the way can run effects.
     */
    private record Row(Arm arm, List<Arm.Test> open, boolean doomed) {}

    /** What is left to do, and those findings that a remaining clause needs in order to rebuild a named part. */
    private record State(List<Row> rows, Map<MatchPart, Xtor> found) {}

    private final Budget budget = new Budget(30_000_000, "this match has too many cases; split it into smaller ones");
    private final Map<State, Decision> decided = new HashMap<>();
    private final BitSet reached = new BitSet();
    private int emptinessFuel;

    Decision.Inspect decide(MatchPart whole, List<Arm> arms) {
        return inspect(whole, new State(Lists.map(arms, arm -> new Row(arm, arm.tests(), false)), Map.of()));
    }

    boolean reaches(Arm arm) {
        return reached.get(arm.index());
    }

    private Decision decide(State state) {
        Decision decision = decided.get(state);
        if (decision == null) {
            budget.spend(COST_OF_A_NODE);
            decision = state.rows().isEmpty() ? new Decision.Miss() : advance(state);
            decided.put(state, decision);
        }
        return decision;
    }

    private Decision advance(State state) {
        Row first = state.rows().get(0);
        if (first.open().isEmpty()) {
            reached.set(first.arm().index());
            return new Decision.Choose(first.arm(), state.found());
        }
        return inspect(first.open().get(0).part, state);
    }

    private Decision.Inspect inspect(MatchPart part, State state) {
        Map<Xtor, Decision> next = new LinkedHashMap<>();
        for (Xtor xtor : part.xtors()) {
            Decision decision = decide(after(state, part, xtor));
            if (!decision.isComplete()) {
                emptinessFuel = MOST_PARTS_TO_PROVE_EMPTY;
                decision = refute(part.contents(xtor)).orElse(decision);
            }
            next.put(xtor, decision);
        }
        return new Decision.Inspect(part, next);
    }

    private State after(State state, MatchPart part, Xtor xtor) {
        List<Row> rows = new ArrayList<>();
        BitSet live = new BitSet();
        for (Row before : state.rows()) {
            budget.spend(1 + before.open().size() / 8);
            Row row = after(before, part, xtor);
            if (!row.doomed() || !row.open().isEmpty()) {
                rows.add(row);
                live.set(row.arm().index(), !row.doomed());
            }
            if (!row.doomed() && row.open().isEmpty()) {
                break;
            }
        }
        budget.spend(state.found().size());
        Map<MatchPart, Xtor> found = new HashMap<>(state.found());
        if (part.isWhole() || !part.isStrict()) {
            found.put(part, xtor);
        }
        found.keySet().removeIf(inspected -> !inspected.seenBy().intersects(live));
        return new State(live.isEmpty() ? List.of() : rows, found);
    }

    private static Row after(Row row, MatchPart part, Xtor xtor) {
        List<Arm.Test> open = row.open();
        int at = 0;
        while (at < open.size() && open.get(at).part != part) {
            at++;
        }
        if (at == open.size()) {
            return row;
        }
        List<Arm.Test> left = new ArrayList<>(open.subList(0, at));
        boolean passed = open.get(at).xtor == xtor;
        if (passed) {
            left.addAll(open.get(at).inner);
            left.addAll(open.subList(at + 1, open.size()));
        }
        boolean doomed = row.doomed() || !passed;
        while (doomed && !left.isEmpty() && !Lists.last(left).observable) {
            left.remove(left.size() - 1);
        }
        return new Row(row.arm(), left, doomed);
    }

    /** Matches without a leaf, which show that some strict part of these contents has no value. */
    private Optional<Decision> refute(MatchPart.Contents contents) {
        for (MatchPart part : contents.parts()) {
            Optional<Decision> refutation = part.isStrict() && emptinessFuel-- > 0 ? refute(part) : Optional.empty();
            if (refutation.isPresent()) {
                return refutation;
            }
        }
        return Optional.empty();
    }

    private Optional<Decision> refute(MatchPart part) {
        budget.spend(1);
        Optional<Connective> connective = Types.headOf(part.type(), Connective.class);
        if (connective.isEmpty() || connective.get().side() != part.side()) {
            return Optional.empty();
        }
        Map<Xtor, Decision> next = new LinkedHashMap<>();
        for (Xtor xtor : connective.get().xtors()) {
            Optional<Decision> refutation = refute(part.contents(xtor));
            if (refutation.isEmpty()) {
                return refutation;
            }
            next.put(xtor, refutation.get());
        }
        part.expect(connective.get());
        return Optional.of(new Decision.Inspect(part, next));
    }
}

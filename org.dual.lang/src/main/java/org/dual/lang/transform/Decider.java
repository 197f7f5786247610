package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Term;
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

    Decision decide(MatchPart whole, List<Arm> arms) {
        State start = new State(Lists.map(arms, arm -> new Row(arm, arm.tests(), false)), Map.of());
        return arms.isEmpty() ? inspect(whole, start) : advance(start);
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
            List<Row> others = state.rows().subList(1, state.rows().size());
            return new Decision.Choose(
                    first.arm(),
                    state.found(),
                    first.arm().guard().map(guard -> decide(remaining(others, row -> row, state.found()))));
        }
        Arm.Test test = first.open().get(0);
        return test.wanted instanceof Term.Literal literal
                ? compare(test.part, literal, state)
                : inspect(test.part, state);
    }

    private Decision compare(MatchPart part, Term.Literal literal, State state) {
        UnaryOperator<Row> ifUnequal = literal.value() instanceof Boolean truth
                ? row -> after(row, part, new Term.Literal(!truth))
                : row -> asks(row, part, literal) ? after(row, part, null) : row;
        return new Decision.Compare(
                part,
                literal,
                decide(remaining(state.rows(), row -> after(row, part, literal), state.found())),
                decide(remaining(state.rows(), ifUnequal, state.found())));
    }

    private static boolean asks(Row row, MatchPart part, Term.Literal literal) {
        return row.open().stream().anyMatch(test -> test.part == part && test.wanted.equals(literal));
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
        Map<MatchPart, Xtor> found = new HashMap<>(state.found());
        if (part.isWhole() || !part.isStrict()) {
            found.put(part, xtor);
        }
        return remaining(state.rows(), row -> after(row, part, xtor), found);
    }

    /** The state after a finding: the rows that can still matter, and what those need to know. */
    private State remaining(List<Row> earlier, UnaryOperator<Row> finding, Map<MatchPart, Xtor> found) {
        List<Row> rows = new ArrayList<>();
        BitSet live = new BitSet();
        for (Row before : earlier) {
            budget.spend(1 + before.open().size() / 8);
            Row row = finding.apply(before);
            if (!row.doomed() || !row.open().isEmpty()) {
                rows.add(row);
                live.set(row.arm().index(), !row.doomed());
            }
            if (!row.doomed() && row.open().isEmpty() && row.arm().guard().isEmpty()) {
                break;
            }
        }
        budget.spend(found.size());
        Map<MatchPart, Xtor> needed = new HashMap<>(found);
        needed.keySet().removeIf(inspected -> !inspected.seenBy().intersects(live));
        return new State(live.isEmpty() ? List.of() : rows, needed);
    }

    /** A row once a part is known to be an xtor or a literal, or with null not to be what the row asks for. */
    private static Row after(Row row, MatchPart part, Object found) {
        List<Arm.Test> open = row.open();
        int at = 0;
        while (at < open.size() && open.get(at).part != part) {
            at++;
        }
        if (at == open.size()) {
            return row;
        }
        List<Arm.Test> left = new ArrayList<>(open.subList(0, at));
        boolean passed = open.get(at).wanted.equals(found);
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

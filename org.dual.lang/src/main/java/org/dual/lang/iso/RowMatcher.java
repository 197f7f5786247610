package org.dual.lang.iso;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.equality.Work;

/**
 * Pairs up two normal forms. Once the quantified variables are paired, being the same is an equivalence, so the first
 * partner that fits will do; only the pairing of variables is ever taken back.
 */
final class RowMatcher {
    private final Fingerprints fingerprints;
    private final Work work;

    RowMatcher(Fingerprints fingerprints, Work work) {
        this.fingerprints = fingerprints;
        this.work = work;
    }

    Optional<List<Pairing>> sums(List<Row> left, List<Row> right, Map<TypeVar, TypeVar> renaming) {
        return pairUp(left, right, fingerprints::of, (one, other) -> rows(one, other, renaming));
    }

    private <T, R> Optional<List<R>> pairUp(
            List<T> left, List<T> right, ToIntFunction<T> hash, BiFunction<T, T, Optional<R>> fit) {
        if (left.size() != right.size()) {
            return Optional.empty();
        }
        Map<Integer, Deque<T>> free = new HashMap<>();
        right.forEach(each -> free.computeIfAbsent(hash.applyAsInt(each), key -> new ArrayDeque<>())
                .add(each));
        List<R> pairs = new ArrayList<>();
        for (T one : left) {
            Iterator<T> candidates =
                    free.getOrDefault(hash.applyAsInt(one), new ArrayDeque<>()).iterator();
            Optional<R> pair = Optional.empty();
            while (pair.isEmpty() && candidates.hasNext()) {
                work.spend(2);
                pair = fit.apply(one, candidates.next());
            }
            if (pair.isEmpty()) {
                return Optional.empty();
            }
            candidates.remove();
            pairs.add(pair.get());
        }
        return Optional.of(pairs);
    }

    private Optional<Pairing> rows(Row left, Row right, Map<TypeVar, TypeVar> renaming) {
        work.spend((long) left.size() + right.size());
        List<TypeVar> variables = left.quantified();
        List<TypeVar> partners = right.quantified();
        if (variables.size() != partners.size()) {
            return Optional.empty();
        }
        Map<TypeVar, Integer> roles = new HashMap<>();
        variables.forEach(variable -> roles.put(variable, fingerprints.role(variable, left)));
        partners.forEach(variable -> roles.put(variable, fingerprints.role(variable, right)));
        return assign(variables, partners, roles, renaming, complete -> pairUp(
                        left.factors(),
                        right.factors(),
                        fingerprints::of,
                        (one, other) -> factors(one, other, complete))
                .map(links -> new Pairing(left, right, complete, links)));
    }

    /** Tries each way to give the variables partners in the same role. */
    private Optional<Pairing> assign(
            List<TypeVar> variables,
            List<TypeVar> partners,
            Map<TypeVar, Integer> roles,
            Map<TypeVar, TypeVar> renaming,
            Function<Map<TypeVar, TypeVar>, Optional<Pairing>> finish) {
        if (variables.isEmpty()) {
            return finish.apply(renaming);
        }
        TypeVar variable = variables.get(0);
        for (TypeVar partner : partners) {
            work.spend(1);
            if (!renaming.containsKey(partner)
                    && partner.kind().equals(variable.kind())
                    && roles.get(partner).equals(roles.get(variable))) {
                work.spend(renaming.size());
                Map<TypeVar, TypeVar> extended = new HashMap<>(renaming);
                extended.put(partner, variable);
                Optional<Pairing> found =
                        assign(variables.subList(1, variables.size()), partners, roles, extended, finish);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Pairing.Link> factors(Factor left, Factor right, Map<TypeVar, TypeVar> renaming) {
        Shape one = left.leaf;
        Shape other = right.leaf;
        boolean alike = one.form == other.form
                && switch (one.form) {
                    case ATOM ->
                        one.side == other.side && TypeEquality.holds(one.type, Pairing.renamed(other.type, renaming));
                    case BOX -> one.side == other.side && one.type.discipline() == other.type.discipline();
                    default -> true;
                };
        return alike
                ? sums(left.rows, right.rows, renaming).map(inner -> new Pairing.Link(left, right, inner))
                : Optional.empty();
    }
}

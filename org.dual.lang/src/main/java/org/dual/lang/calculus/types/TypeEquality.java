package org.dual.lang.calculus.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;

/** Equality of types up to α, β, η and abbreviations. An erased type equals every type of its kind. */
public final class TypeEquality {
    /** A pair is a list, since the first hash of a record slows every start. */
    private final Map<List<Type>, Boolean> known = new HashMap<>();

    private final Budget budget = Budget.forTypes();

    private TypeEquality() {}

    public static boolean holds(Type left, Type right) {
        return left == right || (left.kind().equals(right.kind()) && new TypeEquality().equal(left, right));
    }

    private boolean equal(Type left, Type right) {
        if (left == right) {
            return true;
        }
        List<Type> pair = List.of(left, right);
        Boolean answer = known.get(pair);
        if (answer == null) {
            budget.spend(1);
            answer = compare(left, right);
            known.put(pair, answer);
        }
        return answer;
    }

    private boolean compare(Type left, Type right) {
        if (!(left instanceof Type.Apply first && right instanceof Type.Apply second)) {
            List<Type> fresh = List.of(new TypeVar("X", ((Kind.Arrow) left.kind()).from()).applied());
            return equal(Types.apply(left, fresh, budget), Types.apply(right, fresh, budget));
        }
        if (first.head() == second.head() && Lists.pairwise(first.arguments(), second.arguments(), this::equal)) {
            return true;
        }
        if (first.head() instanceof Alias || second.head() instanceof Alias) {
            return equal(Types.expose(left, budget), Types.expose(right, budget));
        }
        return first.head() instanceof Erased || second.head() instanceof Erased;
    }
}

package org.dual.lang.iso;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;

/**
 * Two rows that are the same but for order.
 *
 * @param renaming the left variable for each quantified right one, of these rows and of those around them
 * @param links in the order of the left row's factors
 */
record Pairing(Row left, Row right, Map<TypeVar, TypeVar> renaming, List<Link> links) {
    /** Two factors that are the same, and how their own rows pair up. */
    record Link(Factor left, Factor right, List<Pairing> inner) {
        Factor source(Direction direction) {
            return direction.pick(left, right);
        }

        Factor target(Direction direction) {
            return direction.pick(right, left);
        }
    }

    Row source(Direction direction) {
        return direction.pick(left, right);
    }

    Row target(Direction direction) {
        return direction.pick(right, left);
    }

    /** A type of the right side in the variables of the left. */
    static Type renamed(Type type, Map<TypeVar, TypeVar> renaming) {
        Map<TypeVar, Type> types = new HashMap<>();
        for (TypeVar variable : type.freeVariables()) {
            types.put(variable, renaming.getOrDefault(variable, variable).applied());
        }
        return TypeSubstitution.of(types).apply(type);
    }
}

package org.dual.lang.functional.types;

import java.util.List;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Mutable;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;

/** What the functional types are in System CD. All have kind {@code +}. */
public final class TypeTable {
    public static final Connective PAIR = Core.product(Side.PRODUCER);
    public static final Connective UNIT = Core.unit(Side.PRODUCER);
    public static final Connective RETURNING = Family.TO_NEG.at(Discipline.VALUE);

    private TypeTable() {}

    /** A place is {@code A} by value, and otherwise {@code FromPos[S] A}. */
    public static Type place(Discipline strategy, Type type) {
        return strategy == Discipline.VALUE
                ? type
                : Family.FROM_POS.at(strategy).applied(type);
    }

    /** {@code (P, Q) -> C} is {@code ToPos (P -> Q -> ToNeg C)}. */
    public static Type function(List<Type> places, Type result) {
        return positive(bareFunction(places, result));
    }

    public static Type bareFunction(List<Type> places, Type result) {
        Type type = RETURNING.applied(result);
        for (int i = places.size() - 1; i >= 0; i--) {
            type = Core.FUNCTION.applied(positive(places.get(i)), type);
        }
        return type;
    }

    public static Type pair(Type first, Type second) {
        return PAIR.applied(positive(first), positive(second));
    }

    /** What is not by value goes under {@code ToPos}. */
    public static Type positive(Type type) {
        return type.kind() instanceof Discipline own && own != Discipline.VALUE
                ? Family.TO_POS.at(own).applied(type)
                : type;
    }

    /** Whether a head makes a functional type from functional types. */
    public static boolean isFunctional(Head head) {
        Kind kind = head.kind();
        while (kind instanceof Kind.Arrow arrow && arrow.from() == Discipline.VALUE) {
            kind = arrow.to();
        }
        boolean declared = head instanceof Connective connective
                ? connective == UNIT || !Core.contains(connective)
                : head instanceof Primitive || head instanceof Mutable || head instanceof Alias;
        return kind == Discipline.VALUE && declared;
    }
}

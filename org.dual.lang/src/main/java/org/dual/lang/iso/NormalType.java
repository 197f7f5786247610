package org.dual.lang.iso;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;

/** The normal form of a {@link Shape}, written as a type again. */
final class NormalType {
    private NormalType() {}

    static Type of(Shape shape) {
        if (!shape.type.discipline().isShared()) {
            return sum(shape.side, shape.rows);
        }
        return shape.inner == null ? shape.type : shared(shape.inner);
    }

    private static Type shared(Shape data) {
        return Family.shiftFrom(data.side).at(data.type.discipline()).applied(sum(data.side, data.rows));
    }

    private static Type sum(Side side, List<Row> rows) {
        return chain(Core.sum(side), Core.empty(side), Lists.map(rows, row -> product(side, row)));
    }

    private static Type product(Side side, Row row) {
        Type type =
                chain(Core.product(side), Core.unit(side), Lists.map(row.factors(), factor -> factor(side, factor)));
        List<TypeVar> quantified = row.quantified();
        for (int i = quantified.size() - 1; i >= 0; i--) {
            TypeVar variable = quantified.get(i);
            type = Family.quantifier(side).at((Discipline) variable.kind()).applied(new Type.Lambda(variable, type));
        }
        return type;
    }

    private static Type factor(Side side, Factor factor) {
        Shape leaf = factor.leaf;
        Type own =
                switch (leaf.form) {
                    case OBJECT -> sum(leaf.side.flip(), factor.rows);
                    case BOX -> of(leaf.type.discipline().isShared() ? leaf : leaf.inner);
                    default -> leaf.type;
                };
        Type shifted = own.discipline() == leaf.side.polarity()
                ? own
                : Family.shiftInto(leaf.side).at(own.discipline()).applied(own);
        return leaf.side == side ? shifted : Core.negation(side).applied(shifted);
    }

    private static Type chain(Connective operator, Connective unit, List<Type> operands) {
        Type type = operands.isEmpty() ? unit.applied() : Lists.last(operands);
        for (int i = operands.size() - 2; i >= 0; i--) {
            type = operator.applied(operands.get(i), type);
        }
        return type;
    }
}

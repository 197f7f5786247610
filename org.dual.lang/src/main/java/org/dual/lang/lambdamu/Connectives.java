package org.dual.lang.lambdamu;

import java.util.List;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;

/**
 * The functions and sums of λμμ̃ under one strategy, as declarations whose kinds are all that strategy. The standard
 * reduction of System CD at these types is the paper's calculus for the strategy.
 */
record Connectives(Connective function, Connective sum) {
    static Connectives at(Discipline strategy) {
        List<TypeVar> parameters = List.of(new TypeVar("A", strategy), new TypeVar("B", strategy));
        return new Connectives(
                copy("Fun", Core.FUNCTION, parameters, strategy),
                copy("Sum", Core.sum(Side.PRODUCER), parameters, strategy));
    }

    /** The polarized {@code ->} or {@code +} that has the same xtors. */
    static Connective polarized(Connective connective) {
        return connective.side().pick(Core.sum(Side.PRODUCER), Core.FUNCTION);
    }

    /** Which of the connective's two type arguments a field of an xtor has. */
    static int argumentOf(Xtor xtor, int field) {
        return xtor.index() + field;
    }

    /** The connective whose structures stand on a side. */
    Connective on(Side side) {
        return side.pick(sum, function);
    }

    List<DeclaredType> both() {
        return List.of(function, sum);
    }

    private static Connective copy(String text, Connective original, List<TypeVar> parameters, Discipline strategy) {
        Connective copy = new Connective(text, original.side(), parameters, strategy);
        for (Xtor xtor : original.xtors()) {
            copy.addXtor(xtor.text(), List.of(), xtor.fieldsWith(Types.variables(parameters), List.of()));
        }
        return copy;
    }
}

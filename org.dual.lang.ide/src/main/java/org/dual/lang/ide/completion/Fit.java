package org.dual.lang.ide.completion;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.typing.Typing;

/** Decides whether a type could be the wanted one. It answers yes wherever inference has not settled the matter. */
final class Fit {
    /** Stands for a type of which nothing is known, not even its discipline. */
    static final Type ANY_TYPE = new Unsettled().applied();

    private record Unsettled() implements Head, Kind {
        @Override
        public String text() {
            return "_";
        }

        @Override
        public Kind kind() {
            return this;
        }
    }

    private static final int MOST_COMPARISONS = 2000;

    private final Collection<TypeVar> parameters;
    private final Map<TypeVar, Type> chosen = new HashMap<>();
    private final Budget budget = new Budget(MOST_COMPARISONS, "the types are too large to compare");

    private Fit(Collection<TypeVar> parameters) {
        this.parameters = parameters;
    }

    /** The parameters are the type variables of the offered type that a use may choose. */
    static boolean isPossible(Typing wanted, Side side, Type offered, Collection<TypeVar> parameters) {
        try {
            return wanted.side() == side && new Fit(parameters).matches(wanted.type(), offered);
        } catch (Budget.Exceeded tooLarge) {
            return true;
        }
    }

    private boolean matches(Type wanted, Type offered) {
        budget.spend(1);
        if (wanted.kind() instanceof Discipline one && offered.kind() instanceof Discipline other && one != other) {
            return false;
        }
        if (!(Types.expose(wanted) instanceof Type.Apply left && Types.expose(offered) instanceof Type.Apply right)
                || Shapes.isOpen(left.head())
                || Shapes.isOpen(right.head())) {
            return true;
        }
        if (right.head() instanceof TypeVar variable && parameters.contains(variable)) {
            Type earlier = right.arguments().isEmpty() ? chosen.putIfAbsent(variable, wanted) : null;
            return earlier == null || new Fit(List.of()).matches(wanted, earlier);
        }
        return left.head() == right.head() && Lists.pairwise(left.arguments(), right.arguments(), this::matches);
    }
}

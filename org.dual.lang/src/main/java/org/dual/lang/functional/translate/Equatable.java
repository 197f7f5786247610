package org.dual.lang.functional.translate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.hm.Monotype;
import org.dual.lang.typing.solver.Wrong;

/** Which types {@code ==} can compare: those made of primitives, tuples and data alone. */
public final class Equatable {
    private final Set<Object> seen = new HashSet<>();

    private Equatable() {}

    /** What stands in the way, such as "a function". */
    public static Optional<String> obstacleIn(Monotype type) {
        return new Equatable().search(new SolvedTypes(Map.of()).of(type));
    }

    private Optional<String> search(Type type) {
        Holding holding = Holding.of(type);
        if (!seen.add(type) || !(Types.expose(holding.content()) instanceof Type.Apply apply)) {
            return Optional.empty();
        }
        Head head = apply.head();
        if (head instanceof Primitive || head instanceof Wrong || (head instanceof TypeVar && seen.contains(head))) {
            return Optional.empty();
        }
        if (head == Family.TO_POS.at(Discipline.NAME)) {
            return Optional.of("a function");
        }
        if (!(head instanceof Connective data && Deriving.isData(data))) {
            boolean codata = head instanceof Connective connective && connective.side() == Side.CONSUMER;
            return Optional.of((codata ? "the codata `" : "`") + head.text() + "`");
        }
        return first(apply.arguments()).or(() -> seen.add(data) ? inFields(data) : Optional.empty());
    }

    private Optional<String> inFields(Connective data) {
        seen.addAll(data.parameters());
        boolean outputs = data.xtors().stream()
                .flatMap(xtor -> xtor.fields().stream())
                .anyMatch(field -> field.side() == Side.CONSUMER);
        return outputs ? Optional.of("a continuation") : first(data.components());
    }

    private Optional<String> first(List<Type> types) {
        return types.stream().map(this::search).flatMap(Optional::stream).findFirst();
    }
}

package org.dual.lang.functional.translate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.hm.Monotype;

/** Turns solved types into those of System CD, inside one definition. A variable that it lacks stands for {@code 1}. */
final class SolvedTypes {
    private final Map<Monotype, TypeVar> variables;
    private final Map<Monotype, Type> done = new HashMap<>();

    SolvedTypes(Map<Monotype, TypeVar> variables) {
        this.variables = variables;
    }

    /** For a definition that has its own variables, and some of these. */
    SolvedTypes inside(Callee definition) {
        Map<Monotype, TypeVar> inner = new LinkedHashMap<>();
        definition.inherited.forEach(variable -> inner.put(variable, variables.get(variable)));
        definition.scheme.variables().forEach(variable -> inner.put(variable, definition.names.get(variable)));
        return new SolvedTypes(inner);
    }

    boolean has(Monotype variable) {
        return variables.containsKey(variable);
    }

    List<TypeVar> variables() {
        return List.copyOf(variables.values());
    }

    Type of(Place place) {
        return TypeTable.place(place.discipline().orElseThrow(), of(place.type()));
    }

    Type of(Monotype type) {
        Monotype root = type.find();
        Type result = done.get(root);
        if (result == null) {
            result = translate(root);
            done.put(root, result);
        }
        return result;
    }

    private Type translate(Monotype type) {
        if (type.isVariable()) {
            return has(type) ? variables.get(type).applied() : TypeTable.UNIT.applied();
        }
        if (type.former() instanceof Head head) {
            return head.applied(Lists.<Monotype, Type>map(type.parts(), this::of));
        }
        List<Type> places = Lists.<Place, Type>map(Monotypes.places(type), this::of);
        return Monotypes.isPair(type)
                ? TypeTable.pair(places.get(0), places.get(1))
                : TypeTable.function(places, of(Monotypes.result(type)));
    }
}

package org.dual.lang.calculus.types;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;

/** Ways to build types and to look into them. */
public final class Types {
    private Types() {}

    public static Type apply(Type function, List<Type> arguments) {
        return apply(function, arguments, Budget.forTypes());
    }

    /** Work that reduces in a loop passes its own budget, since a new one for each round would bound nothing. */
    public static Type apply(Type function, List<Type> arguments, Budget budget) {
        return TypeSubstitution.reduce(function, arguments, budget);
    }

    public static Type lambda(List<TypeVar> parameters, Type body) {
        Type type = body;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            type = new Type.Lambda(parameters.get(i), type);
        }
        return type;
    }

    public static List<Type> variables(List<TypeVar> variables) {
        return Lists.map(variables, variable -> variable.applied());
    }

    /** Unfolds abbreviations until the head is none. */
    public static Type expose(Type type) {
        return expose(type, Budget.forTypes());
    }

    public static Type expose(Type type, Budget budget) {
        Type exposed = type;
        while (exposed instanceof Type.Apply apply && apply.head() instanceof Alias alias) {
            budget.spend(1);
            exposed = alias.unfold(apply.arguments(), budget);
        }
        return exposed;
    }

    /** The head of a type, seen through abbreviations, if it is of the given class. */
    public static <H extends Head> Optional<H> headOf(Type type, Class<H> sort) {
        return expose(type) instanceof Type.Apply apply && sort.isInstance(apply.head())
                ? Optional.of(sort.cast(apply.head()))
                : Optional.empty();
    }

    /** A closed core type of the given kind, for places where any type will do. */
    public static Type arbitrary(Kind kind) {
        Type unit = Core.unit(Side.PRODUCER).applied();
        return constant(kind, discipline -> switch (discipline) {
            case VALUE -> unit;
            case NAME -> Core.unit(Side.CONSUMER).applied();
            case NEED, CONEED -> Family.FROM_POS.at(discipline).applied(unit);
        });
    }

    static Type constant(Kind kind, Function<Discipline, Type> result) {
        return kind instanceof Kind.Arrow arrow
                ? new Type.Lambda(new TypeVar("X", arrow.from()), constant(arrow.to(), result))
                : result.apply((Discipline) kind);
    }

    /** Adds the heads in a type to a set, skipping the parts in {@code seen}. Abbreviations stay folded. */
    public static void collectHeads(Type type, Set<Head> heads, Set<Type> seen) {
        if (!seen.add(type)) {
            return;
        }
        if (type instanceof Type.Apply apply) {
            heads.add(apply.head());
            for (Type argument : apply.arguments()) {
                collectHeads(argument, heads, seen);
            }
        } else {
            collectHeads(((Type.Lambda) type).body(), heads, seen);
        }
    }

    public static Set<Head> headsIn(List<Type> types) {
        Set<Head> heads = new LinkedHashSet<>();
        Set<Type> seen = new HashSet<>();
        types.forEach(type -> collectHeads(type, heads, seen));
        return heads;
    }
}

package org.dual.lang.calculus.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;

/** Replaces type variables, reducing the redexes that this makes and keeping shared parts shared. */
public final class TypeSubstitution {
    private final Map<TypeVar, Type> replacements;
    private final Budget budget;
    private final Map<Type, Type> done = new HashMap<>();

    private TypeSubstitution(Map<TypeVar, Type> replacements, Budget budget) {
        this.replacements = replacements;
        this.budget = budget;
    }

    public static TypeSubstitution of(Map<TypeVar, Type> replacements) {
        return new TypeSubstitution(replacements, Budget.forTypes());
    }

    public static TypeSubstitution of(List<TypeVar> variables, List<Type> types) {
        if (variables.size() == 1) {
            return of(Map.of(variables.get(0), types.get(0)));
        }
        Map<TypeVar, Type> replacements = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            replacements.put(variables.get(i), types.get(i));
        }
        return of(replacements);
    }

    public Type apply(Type type) {
        if (!affects(type)) {
            return type;
        }
        Type result = done.get(type);
        if (result == null) {
            budget.spend(1);
            result = type instanceof Type.Lambda lambda ? under(lambda) : spine((Type.Apply) type);
            done.put(type, result);
        }
        return result;
    }

    private boolean affects(Type type) {
        for (TypeVar variable : type.freeVariables()) {
            if (replacements.containsKey(variable)) {
                return true;
            }
        }
        return false;
    }

    private Type under(Type.Lambda lambda) {
        TypeVar fresh = lambda.parameter().fresh();
        Map<TypeVar, Type> inner = new HashMap<>(replacements);
        inner.keySet().retainAll(lambda.freeVariables());
        inner.put(lambda.parameter(), fresh.applied());
        return new Type.Lambda(fresh, new TypeSubstitution(inner, budget).apply(lambda.body()));
    }

    private Type spine(Type.Apply type) {
        List<Type> arguments = Lists.map(type.arguments(), this::apply);
        Type function = type.head() instanceof TypeVar variable ? replacements.get(variable) : null;
        return function == null ? type.head().applied(arguments) : reduce(function, arguments, budget);
    }

    static Type reduce(Type function, List<Type> arguments, Budget budget) {
        if (arguments.isEmpty()) {
            return function;
        }
        if (function instanceof Type.Apply apply) {
            return apply.head().applied(Lists.concat(apply.arguments(), arguments));
        }
        Map<TypeVar, Type> bound = new HashMap<>();
        Type body = function;
        int used = 0;
        while (used < arguments.size() && body instanceof Type.Lambda lambda) {
            bound.put(lambda.parameter(), arguments.get(used++));
            body = lambda.body();
        }
        Type reduced = new TypeSubstitution(bound, budget).apply(body);
        return reduce(reduced, arguments.subList(used, arguments.size()), budget);
    }
}

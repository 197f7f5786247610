package org.dual.lang.calculus.types;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dual.lang.calculus.Lists;

/** Replaces the heads in types by others of the same kinds, keeping shared parts shared. */
public final class HeadMap {
    private final UnaryOperator<Head> replacement;
    private final Map<Type, Type> done = new HashMap<>();

    public HeadMap(UnaryOperator<Head> replacement) {
        this.replacement = replacement;
    }

    public Type apply(Type type) {
        Type result = done.get(type);
        if (result == null) {
            result = rebuild(type);
            done.put(type, result);
        }
        return result;
    }

    private Type rebuild(Type type) {
        if (type instanceof Type.Lambda lambda) {
            return new Type.Lambda(lambda.parameter(), apply(lambda.body()));
        }
        Type.Apply apply = (Type.Apply) type;
        return replacement.apply(apply.head()).applied(Lists.map(apply.arguments(), this::apply));
    }
}

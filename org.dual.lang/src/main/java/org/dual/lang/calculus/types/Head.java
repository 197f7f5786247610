package org.dual.lang.calculus.types;

import java.util.List;

/** What a type applies to its arguments. Heads are compared by identity. Inference adds its own. */
public interface Head {
    String text();

    Kind kind();

    default Type applied(Type... arguments) {
        return applied(List.of(arguments));
    }

    default Type applied(List<Type> arguments) {
        return new Type.Apply(this, arguments);
    }
}

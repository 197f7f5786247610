package org.dual.lang.typing.solver;

import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;

/** The type of something whose error has been reported. It agrees with every type, so that no second error follows. */
public record Wrong(Kind kind) implements Head {
    /** The kind that agrees with every kind. */
    public static final Kind KIND = new Kind() {
        @Override
        public String toString() {
            return "?";
        }
    };

    public static final Type TYPE = new Wrong(KIND).applied();

    public static Type of(Kind kind) {
        return kind instanceof Kind.Arrow arrow
                ? new Type.Lambda(new TypeVar("X", arrow.from()), of(arrow.to()))
                : new Wrong(kind).applied();
    }

    public static boolean is(Type type) {
        return type instanceof Type.Apply apply && apply.head() instanceof Wrong;
    }

    @Override
    public String text() {
        return "?";
    }
}

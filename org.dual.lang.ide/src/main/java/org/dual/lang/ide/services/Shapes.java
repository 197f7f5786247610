package org.dual.lang.ide.services;

import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Looks into types that may be unfinished, or too large to expand. */
public final class Shapes {
    private Shapes() {}

    /** The head of a type, seen through abbreviations. */
    public static Optional<Head> head(Type type) {
        try {
            return Types.headOf(type, Head.class);
        } catch (Budget.Exceeded tooLarge) {
            return Optional.empty();
        }
    }

    public static Optional<Connective> connective(Type type) {
        return head(type).filter(Connective.class::isInstance).map(Connective.class::cast);
    }

    /** Whether a head stands for a type that inference did not find, or that {@code pragma untyped} erased. */
    public static boolean isOpen(Head head) {
        return !(head instanceof DeclaredType || head instanceof Primitive || head instanceof TypeVar);
    }
}

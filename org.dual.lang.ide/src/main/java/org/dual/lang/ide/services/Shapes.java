package org.dual.lang.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Looks into types that may be unfinished, or too large to expand. */
public final class Shapes {
    /** The type {@code A -> B -> ToNeg C}, which a lambda has and a call takes apart. */
    public record Function(List<Type> inputs, Type result) {
        public int arity() {
            return inputs.size();
        }
    }

    private Shapes() {}

    public static Optional<Function> function(Type type) {
        List<Type> inputs = new ArrayList<>();
        Type rest = type;
        while (connective(rest).equals(Optional.of(Core.FUNCTION))) {
            inputs.add(Core.FUNCTION.argumentsIn(rest).get(0));
            rest = Core.FUNCTION.argumentsIn(rest).get(1);
        }
        Optional<Connective> shift = connective(rest).filter(last -> Family.memberOf(last)
                .filter(member -> member.family() == Family.TO_NEG)
                .isPresent());
        return inputs.isEmpty() || shift.isEmpty()
                ? Optional.empty()
                : Optional.of(new Function(inputs, shift.get().argumentsIn(rest).get(0)));
    }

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

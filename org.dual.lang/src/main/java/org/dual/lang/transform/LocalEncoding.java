package org.dual.lang.transform;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/**
 * The core type that is isomorphic to a type, for use inside a program that keeps its declarations. A recursive type is
 * unfolded once and stands by name within that. The arguments of a type variable are left alone, since nothing can be
 * converted beneath it.
 */
public final class LocalEncoding {
    private static final int LARGEST = 200_000;

    private final Function<Connective, Encoding> scheme;
    private final Predicate<Head> usable;
    private final Cycles<Head> recursion = Cycles.amongTypes();
    private final Budget budget = new Budget(LARGEST, "the encoded type is too large to write out");

    private LocalEncoding(Function<Connective, Encoding> scheme, Predicate<Head> usable) {
        this.usable = usable;
        this.scheme = scheme;
    }

    /** The same object if there is nothing to encode. */
    public static Type of(Type type, boolean light) {
        return of(type, light, head -> true);
    }

    /** A declared type stays as it is if its encoding would mention a type that may not be used. */
    public static Type of(Type type, boolean light, Predicate<Head> usable) {
        return new LocalEncoding(light ? Encoding::light : Encoding::of, usable).encode(type, true);
    }

    private Type encode(Type type, boolean unfolds) {
        Type encoded = unfold(type, unfolds);
        boolean declared = type instanceof Type.Apply apply
                && !(apply.head() instanceof Connective connective && Core.contains(connective));
        return declared && !Types.headsIn(List.of(encoded)).stream().allMatch(usable) ? type : encoded;
    }

    private Type unfold(Type type, boolean unfolds) {
        budget.spend(1);
        if (type.kind() instanceof Kind.Arrow arrow) {
            TypeVar variable =
                    type instanceof Type.Lambda lambda ? lambda.parameter().fresh() : new TypeVar("X", arrow.from());
            Type body = Types.apply(type, List.of(variable.applied()));
            Type encoded = encode(body, unfolds);
            return encoded == body ? type : new Type.Lambda(variable, encoded);
        }
        Connective connective = Types.headOf(type, Connective.class).orElse(null);
        if (connective == null || (recursion.contains(connective) && !unfolds)) {
            return type;
        }
        List<Type> arguments = connective.argumentsIn(type);
        if (Core.contains(connective)) {
            List<Type> encoded = Lists.map(arguments, argument -> encode(argument, unfolds));
            return encoded.equals(arguments) ? type : connective.applied(encoded);
        }
        Type layer = TypeSubstitution.of(connective.parameters(), arguments)
                .apply(scheme.apply(connective).type());
        return encode(layer, unfolds && !recursion.contains(connective));
    }
}

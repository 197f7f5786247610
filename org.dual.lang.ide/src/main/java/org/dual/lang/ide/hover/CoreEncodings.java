package org.dual.lang.ide.hover;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.transform.Encoding;
import org.dual.lang.transform.TypeEncoder;

/** Prints the core encoding of one declared type, if it is small enough to be worth showing. */
final class CoreEncodings {
    /** Encoding takes time quadratic in the number of constructors or fields. */
    private static final int MOST_PARTS = 300;

    private CoreEncodings() {}

    static Optional<String> of(Head head) {
        if (!(head instanceof DeclaredType declared) || !isSmall(declared, new HashSet<>())) {
            return Optional.empty();
        }
        try {
            return Optional.of(Printer.declaration(new TypeEncoder(Encoding::of).declaration(declared)));
        } catch (Budget.Exceeded tooLarge) {
            return Optional.empty();
        }
    }

    /** The encoder also visits every type that this one mentions. */
    private static boolean isSmall(DeclaredType type, Set<Head> seen) {
        long parts = type.components().stream().mapToLong(Type::size).sum()
                + (type instanceof Connective connective ? connective.xtors().size() : 0);
        return parts <= MOST_PARTS
                && Types.headsIn(type.components()).stream()
                        .allMatch(head ->
                                !(head instanceof DeclaredType other) || !seen.add(other) || isSmall(other, seen));
    }
}

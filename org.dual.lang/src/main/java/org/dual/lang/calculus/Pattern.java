package org.dual.lang.calculus;

import java.util.List;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/** A nested pattern. Terms hold only flat ones, which {@code transform.Patterns} makes from these. */
public sealed interface Pattern {
    record Bind(Name name) implements Pattern {}

    record Shape(Xtor xtor, List<TypeVar> hidden, List<Pattern> parts) implements Pattern {
        public static Shape of(Xtor xtor, Pattern... parts) {
            return new Shape(xtor, List.of(), List.of(parts));
        }
    }

    /** A nested pattern and the command that it guards. */
    record Clause(Pattern pattern, Command body) {}
}

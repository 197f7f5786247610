package org.dual.lang.calculus;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Span;

/** A nested pattern. Terms hold only flat ones, which {@code transform.Patterns} makes from these. */
public sealed interface Pattern {
    record Bind(Name name) implements Pattern {}

    /** Matches the value that is equal to it. */
    record Literal(Term.Literal value) implements Pattern {}

    record Shape(Xtor xtor, List<TypeVar> hidden, List<Pattern> parts) implements Pattern {
        public static Shape of(Xtor xtor, Pattern... parts) {
            return new Shape(xtor, List.of(), List.of(parts));
        }
    }

    /** A command that runs if a pattern matches, and then a {@code Bool} that may use the pattern's names is true. */
    record Clause(Pattern pattern, Optional<Term> guard, Command body) {
        public Clause(Pattern pattern, Command body) {
            this(pattern, Optional.empty(), body);
        }
    }

    /**
     * The origin of a clause's body after flattening, where a part has one name for all clauses. It keeps the clause's
     * own names for a debugger.
     *
     * @param parts what each of the names stands for
     * @param others the names that other clauses gave to parts
     */
    record Naming(Origin written, List<Name> names, List<Term> parts, List<Name> others) implements Origin {
        @Override
        public Optional<Span> span() {
            return written.span();
        }
    }
}

package org.dual.lang.functional;

import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.functional.types.TypeText;
import org.dual.lang.hm.Monotype;

/** The type that an expression or a pattern must have, and why. Those that are wanted for one reason share one. */
final class Expectation {
    /** Words for a user, in which types are written by the given writer. */
    interface Reason extends Function<TypeText, String> {}

    final Monotype type;
    final Optional<Reason> reason;

    private Expectation(Monotype type, Optional<Reason> reason) {
        this.type = type;
        this.reason = reason;
    }

    Expectation(Monotype type, Reason reason) {
        this(type, Optional.of(reason));
    }

    /** Of a type that is only being found out. */
    static Expectation any(Monotype type) {
        return new Expectation(type, Optional.empty());
    }

    /** Of a part of the expected type, for the same reason. */
    Expectation part(Monotype part) {
        return new Expectation(part, reason);
    }

    /** For alternatives. While the type is open it is the first of them that decides. */
    Expectation forEach(String alternatives) {
        return type.isOpen() ? new Expectation(type, text -> alternatives + " have one type") : this;
    }
}

package org.dual.lang.typing;

import java.util.Optional;
import org.dual.lang.calculus.Discipline;
import org.dual.lang.calculus.Side;
import org.dual.lang.calculus.Type;

/** The side and type of a piece of syntax. Where inference failed, the type has unknowns. */
public record Typing(Side side, Type type) {
    /** Empty where inference left it open. */
    public Optional<Discipline> discipline() {
        return type.kind() instanceof Discipline discipline ? Optional.of(discipline) : Optional.empty();
    }
}

package org.dual.lang.typing;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.typing.solver.OpenConnective;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.dual.lang.typing.solver.Unknown;
import org.dual.lang.typing.solver.Wrong;

/** The side and type of a piece of syntax. Where inference failed, the type has unknowns. */
public record Typing(Side side, Type type) {
    /** Whether the type holds no unknown, and so can be written as an annotation. */
    public boolean isComplete() {
        return Types.headsIn(List.of(type)).stream()
                .noneMatch(head -> head instanceof Unknown || head instanceof Wrong || head instanceof OpenConnective);
    }

    /** Whether nothing is known of the type but perhaps its discipline. */
    public boolean isOpen() {
        return Unknown.at(type) != null || Wrong.is(type);
    }

    /** Empty where inference left it open. */
    public Optional<Discipline> discipline() {
        return OpenDiscipline.of(type) instanceof Discipline discipline ? Optional.of(discipline) : Optional.empty();
    }
}

package org.dual.lang.typing.solver;

import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;

/** A shift or a quantifier whose discipline inference has yet to find. */
public record OpenConnective(Family family, Kind index) implements Head {
    /** The member of a family, open only if it must be. */
    public static Head of(Family family, Kind index) {
        return OpenDiscipline.resolve(index) instanceof Discipline known
                ? family.at(known)
                : new OpenConnective(family, index);
    }

    /** Any member of a family, seen as an open one. */
    public static Optional<OpenConnective> view(Head head) {
        return head instanceof OpenConnective open
                ? Optional.of(open)
                : Family.memberOf(head).map(member -> new OpenConnective(member.family(), member.index()));
    }

    @Override
    public String text() {
        return family.text();
    }

    @Override
    public Kind kind() {
        return family.kindAt(OpenDiscipline.resolve(index));
    }
}

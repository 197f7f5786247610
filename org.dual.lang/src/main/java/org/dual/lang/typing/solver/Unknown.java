package org.dual.lang.typing.solver;

import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;

/** A type that inference has yet to find. It may mention only the type variables bound at its level or outside. */
public final class Unknown implements Head {
    final Kind declaredKind;
    final int level;
    Type solution;
    /** How many others it stands for. The lighter of two is solved, which keeps chains short. */
    int weight = 1;

    public Unknown(Kind kind, int level) {
        this.declaredKind = kind;
        this.level = level;
    }

    /** The unknown that a type applies, or null. */
    public static Unknown at(Type type) {
        return type instanceof Type.Apply apply && apply.head() instanceof Unknown unknown ? unknown : null;
    }

    @Override
    public String text() {
        return "?";
    }

    @Override
    public Kind kind() {
        return OpenDiscipline.resolve(declaredKind);
    }
}

package org.dual.lang.typing.solver;

import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;

/** A discipline that inference has yet to find. */
public final class OpenDiscipline implements Kind {
    Kind solution;
    /** How many others it stands for. The lighter of two is solved, which keeps chains short. */
    int weight = 1;

    /** A kind without the open disciplines that have been found. */
    public static Kind resolve(Kind kind) {
        Kind resolved = kind;
        while (resolved instanceof OpenDiscipline open && open.solution != null) {
            resolved = open.solution;
        }
        return resolved instanceof Kind.Arrow arrow
                ? new Kind.Arrow(resolve(arrow.from()), resolve(arrow.to()))
                : resolved;
    }

    public static Kind of(Type type) {
        return resolve(type.kind());
    }

    @Override
    public String toString() {
        return solution == null ? "?" : resolve(this).toString();
    }
}

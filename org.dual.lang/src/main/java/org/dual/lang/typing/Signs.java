package org.dual.lang.typing;

import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.syntax.ArrowKind;
import org.dual.lang.syntax.KindExpression;
import org.dual.lang.syntax.Sign;

/** Kinds as they are written. */
public final class Signs {
    private Signs() {}

    public static Discipline discipline(Sign sign) {
        return Discipline.valueOf(sign.getValue().name());
    }

    static Kind kind(KindExpression kind) {
        if (kind instanceof ArrowKind arrow) {
            return new Kind.Arrow(kind(arrow.getFrom()), kind(arrow.getTo()));
        }
        return kind == null ? Wrong.KIND : discipline((Sign) kind);
    }
}

package org.dual.lang.typing;

import org.dual.lang.calculus.types.Kind;
import org.dual.lang.scoping.Headers;
import org.dual.lang.syntax.ArrowKind;
import org.dual.lang.syntax.KindExpression;
import org.dual.lang.syntax.Sign;
import org.dual.lang.typing.solver.Wrong;

/** Kinds as they are written. */
final class Signs {
    private Signs() {}

    static Kind kind(KindExpression kind) {
        if (kind instanceof ArrowKind arrow) {
            return new Kind.Arrow(kind(arrow.getFrom()), kind(arrow.getTo()));
        }
        return kind == null ? Wrong.KIND : Headers.discipline((Sign) kind);
    }
}

package org.dual.lang.typing;

import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.sugar.Binder;
import org.dual.lang.typing.solver.Closer;

/** A variable or covariable during inference. It becomes a {@link Name} once its type is known. */
final class Local {
    final String text;
    final Side side;
    Type type;
    private final boolean written;
    private Name name;

    Local(Binder binder, Type type) {
        this.text = binder.text();
        this.side = binder.side();
        this.type = type;
        this.written = binder.written().isPresent();
    }

    Local(Binder binder, Name parameter) {
        this(binder, parameter.type());
        this.name = parameter;
    }

    Name name(Closer closer) {
        if (name == null) {
            Type closed = closer.type(type);
            name = written ? Name.written(text, side, closed) : new Name(text, side, closed);
        }
        return name;
    }
}

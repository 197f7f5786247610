package org.dual.lang.typing;

import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;

/** A variable or covariable during inference. It becomes a {@link Name} once its type is known. */
final class Local {
    final String text;
    final Side side;
    Type type;
    private Name name;

    Local(String text, Side side, Type type) {
        this.text = text;
        this.side = side;
        this.type = type;
    }

    Local(Name parameter) {
        this(parameter.text(), parameter.side(), parameter.type());
        this.name = parameter;
    }

    Name name(Closer closer) {
        if (name == null) {
            name = Name.written(text, side, closer.type(type));
        }
        return name;
    }
}

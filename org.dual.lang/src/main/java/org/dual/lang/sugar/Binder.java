package org.dual.lang.sugar;

import java.util.Optional;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.syntax.Variable;

/** A variable or a covariable. Binders are compared by identity, so those that sugar makes capture nothing. */
public final class Binder {
    private final Variable written;
    private final String text;
    private final Side side;

    Binder(Variable written, String text, Side side) {
        this.written = written;
        this.text = text;
        this.side = side;
    }

    static Binder made(String text, Side side) {
        return new Binder(null, text, side);
    }

    static Binder fresh(Side side) {
        return made(side.pick("x", "k"), side);
    }

    /** Empty if sugar made it. */
    public Optional<Variable> written() {
        return Optional.ofNullable(written);
    }

    public String text() {
        return text;
    }

    public Side side() {
        return side;
    }
}

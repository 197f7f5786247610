package org.dual.lang.debug;

import java.util.function.Function;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.calculus.types.Type;

/** The terms in which a file's author thinks of a run. */
public record Dialect(Form form, Function<Type, String> typeText) {
    public static final Dialect CALCULUS = new Dialect(Form.CALCULUS, TypePrinter::brief);
    public static final Dialect UNSEEN = new Dialect(Form.UNSEEN, TypePrinter::brief);

    public enum Form {
        /** What runs is what was written. */
        CALCULUS,
        /** Shifts and consumers come from a translation and are not shown, and lists have brackets. */
        TRANSLATED,
        /** Only translations call this file, so it has neither frames nor stops. */
        UNSEEN
    }

    public boolean translated() {
        return form == Form.TRANSLATED;
    }
}

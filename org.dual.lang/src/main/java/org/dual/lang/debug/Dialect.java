package org.dual.lang.debug;

import java.util.function.Function;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.calculus.types.Type;

/**
 * The terms in which a file's author thinks of values.
 *
 * @param translated whether shifts and consumers come from a translation and are not shown, and lists have brackets
 */
public record Dialect(boolean translated, Function<Type, String> typeText) {
    public static final Dialect CALCULUS = new Dialect(false, TypePrinter::brief);
}

package org.dual.lang.functional;

import java.util.List;
import java.util.function.Function;
import org.dual.lang.functional.translate.Typed;
import org.dual.lang.hm.Monotype;

/**
 * Something that takes all its arguments at once, in one of its uses.
 *
 * @param text empty if it has no name
 * @param type a function type
 */
record Target(String text, Monotype type, Function<List<Typed>, Typed> call) {
    String noun() {
        return text.isEmpty() ? "this function" : "`" + text + "`";
    }
}

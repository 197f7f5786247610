package org.dual.lang.functional.translate;

import java.util.List;
import org.dual.lang.calculus.types.Xtor;

/** A functional pattern with no sugar left. What it is matched with tells its type and its places. */
public sealed interface TypedPattern {
    TypedPattern ANY = new Any();

    record Any() implements TypedPattern {}

    record Named(Holder variable) implements TypedPattern {}

    record Equal(Object value) implements TypedPattern {}

    record Built(Xtor xtor, List<TypedPattern> parts) implements TypedPattern {}
}

package org.dual.lang.calculus.types;

import java.util.List;

/** A type with a declaration. */
public sealed interface DeclaredType extends Head permits Connective, Alias {
    List<TypeVar> parameters();

    /** The types written in the declaration. */
    List<Type> components();
}

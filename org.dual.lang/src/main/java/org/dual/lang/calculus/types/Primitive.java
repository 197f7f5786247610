package org.dual.lang.calculus.types;

import java.util.Optional;

/** The primitive types. Their values are {@link Long}, {@link Boolean} and {@link String}. */
public enum Primitive implements Head {
    INT("Int"),
    BOOL("Bool"),
    STRING("String");

    private final String text;

    Primitive(String text) {
        this.text = text;
    }

    /** The primitive that a type is, seen through abbreviations. */
    public static Optional<Primitive> of(Type type) {
        return Types.headOf(type, Primitive.class);
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Kind kind() {
        return Discipline.VALUE;
    }
}

package org.dual.lang.calculus.types;

import java.util.List;
import java.util.Optional;

/** The primitive types that hold values of another type. Only the files that use them declare them. */
public enum Mutable implements Head {
    ARRAY("Array"),
    REF("Ref");

    private static final Kind KIND = new Kind.Arrow(Discipline.VALUE, Discipline.VALUE);

    private final String text;

    Mutable(String text) {
        this.text = text;
    }

    public static Optional<Mutable> named(String text) {
        return List.of(values()).stream().filter(type -> type.text.equals(text)).findFirst();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Kind kind() {
        return KIND;
    }
}

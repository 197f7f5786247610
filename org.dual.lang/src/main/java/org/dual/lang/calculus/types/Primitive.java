package org.dual.lang.calculus.types;

import java.util.Optional;

/** The primitive types that have literals. */
public enum Primitive implements Head {
    INT("Int", Long.class, long.class),
    FLOAT("Float", Double.class, double.class),
    BOOL("Bool", Boolean.class, boolean.class),
    STRING("String", String.class, String.class);

    private final String text;
    private final Class<?> boxed;
    private final Class<?> javaType;

    Primitive(String text, Class<?> boxed, Class<?> javaType) {
        this.text = text;
        this.boxed = boxed;
        this.javaType = javaType;
    }

    /** The primitive that a type is, seen through abbreviations. */
    public static Optional<Primitive> of(Type type) {
        return Types.headOf(type, Primitive.class);
    }

    /** The type of a {@link Long}, {@link Double}, {@link Boolean} or {@link String}. */
    public static Primitive ofValue(Object value) {
        for (Primitive primitive : values()) {
            if (primitive.holds(value)) {
                return primitive;
            }
        }
        throw new IllegalArgumentException("no literal is a " + value.getClass());
    }

    public boolean holds(Object value) {
        return boxed.isInstance(value);
    }

    /** How rows and compiled code hold a value. */
    public Class<?> javaType() {
        return javaType;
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

package org.dual.lang.calculus.types;

/** A type variable. Two variables with one text are still different. */
public final class TypeVar implements Head {
    private final String text;
    private final Kind kind;

    public TypeVar(String text, Kind kind) {
        this.text = text;
        this.kind = kind;
    }

    /** The customary texts in order: {@code A} to {@code Z}, and then {@code A1}. */
    public static String letter(int index) {
        return (char) ('A' + index % 26) + (index < 26 ? "" : Integer.toString(index / 26));
    }

    public TypeVar fresh() {
        return new TypeVar(text, kind);
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String toString() {
        return text;
    }
}

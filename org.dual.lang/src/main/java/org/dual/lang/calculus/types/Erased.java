package org.dual.lang.calculus.types;

/** All types of one discipline, collapsed into one as under {@code pragma untyped}. */
public enum Erased implements Head {
    VALUE,
    NAME,
    NEED,
    CONEED;

    /** The erased type of a kind. At an arrow it is a constant function. */
    public static Type of(Kind kind) {
        return Types.constant(kind, discipline -> valueOf(discipline.name()).applied());
    }

    @Override
    public String text() {
        return kind().toString();
    }

    @Override
    public Discipline kind() {
        return Discipline.valueOf(name());
    }
}

package org.dual.lang.jvm.flow;

import org.dual.lang.calculus.types.Primitive;

/** What a variable may hold at run time. */
public enum Form {
    INT,
    FLOAT,
    BOOL,
    STRING,
    /** An array or a reference. */
    ARRAY,
    STRUCTURE,
    CLOSURE,
    /** A variable of a shared discipline, whether it is evaluated or not. */
    SHARED,
    /** A shared variable that may be unevaluated. */
    THUNK,
    FREE_NAME,
    SPILL;

    public static Form of(Primitive type) {
        return switch (type) {
            case INT -> INT;
            case FLOAT -> FLOAT;
            case BOOL -> BOOL;
            case STRING -> STRING;
        };
    }

    public static Form ofConstant(Object value) {
        return of(Primitive.ofValue(value));
    }
}

package org.dual.lang.jvm.flow;

import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.types.Primitive;

/** What a variable may hold at run time. */
public enum Form {
    INT,
    BOOL,
    STRING,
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
            case BOOL -> BOOL;
            case STRING -> STRING;
        };
    }

    public static Form ofConstant(Object value) {
        if (value instanceof Long) {
            return INT;
        }
        return value instanceof Boolean ? BOOL : STRING;
    }

    public static Form resultOf(Builtin builtin) {
        return switch (builtin) {
            case ADD, SUB, MUL, DIV, REM -> INT;
            case CONCAT, SHOW -> STRING;
            default -> BOOL;
        };
    }
}

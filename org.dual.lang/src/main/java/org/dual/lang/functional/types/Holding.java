package org.dual.lang.functional.types;

import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;

/** How a parameter, a field or a variable of System CD holds a functional value. */
public record Holding(Form form, Discipline strategy, Type content) {
    public enum Form {
        /** As it is. */
        PLAIN,
        /** As {@code FromPos[S] A}. */
        DELAYED,
        /** As {@code ToPos FromPos[S] A}, in a pair or a call stack. */
        WRAPPED,
        /** As a function that lacks its {@code ToPos}, like the library's {@code Fn A B}. */
        BARE
    }

    public static Holding of(Type type) {
        if (!(Types.expose(type) instanceof Type.Apply apply)) {
            return new Holding(Form.PLAIN, Discipline.VALUE, type);
        }
        if (apply.head() == Core.FUNCTION || apply.head() == TypeTable.RETURNING) {
            return new Holding(Form.BARE, Discipline.VALUE, TypeTable.positive(type));
        }
        Family.Member shift = Family.memberOf(apply.head()).orElse(null);
        if (shift != null && shift.index() != Discipline.VALUE) {
            Type inner = apply.arguments().get(0);
            if (shift.family() == Family.FROM_POS) {
                return new Holding(Form.DELAYED, shift.index(), inner);
            }
            Holding held = shift.family() == Family.TO_POS ? of(inner) : null;
            if (held != null && held.form == Form.DELAYED) {
                return new Holding(Form.WRAPPED, held.strategy, held.content);
            }
        }
        return new Holding(Form.PLAIN, Discipline.VALUE, type);
    }

    /** The type of a variable that holds the value at this strategy. */
    public Type place() {
        return TypeTable.place(strategy, content);
    }
}

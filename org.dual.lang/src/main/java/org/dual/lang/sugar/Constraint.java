package org.dual.lang.sugar;

import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.scoping.Headers;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.TypeExpression;

/** What an annotation or a piece of sugar says about a type. */
public sealed interface Constraint {
    Constraint NONE = new Written(null, null);

    <R> R accept(Cases<R> cases);

    /** One method for each form, so that a pass cannot forget one. */
    interface Cases<R> {
        R written(Written written);

        R exactly(Type type);

        R like(Binder binder);

        R callable(int inputs);
    }

    /** From what follows a colon: a type, a discipline, or null. */
    static Constraint of(TypeExpression annotation) {
        return annotation instanceof Sign sign
                ? new Written(null, Headers.discipline(sign))
                : new Written(annotation, null);
    }

    /** Either part may be null. */
    record Written(TypeExpression type, Discipline discipline) implements Constraint {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.written(this);
        }
    }

    record Exactly(Type type) implements Constraint {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.exactly(type);
        }
    }

    /** The type of a name that is in scope. */
    record Like(Binder binder) implements Constraint {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.like(binder);
        }
    }

    /**
     * {@code A -> … -> ToNeg B}.
     *
     * @param selfEvident whether the term has a type of its own, which is found before its place is asked
     */
    record Callable(int inputs, boolean selfEvident) implements Constraint {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.callable(inputs);
        }
    }
}

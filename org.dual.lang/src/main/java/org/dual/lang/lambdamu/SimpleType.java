package org.dual.lang.lambdamu;

import java.util.List;
import org.dual.lang.calculus.types.Connective;

/** A simple type under inference: a variable, or a connective with two arguments. Equal types form one class. */
final class SimpleType {
    /** Thrown when a program has no simple types. */
    static final class Untypable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Untypable() {
            super(null, null, false, false);
        }
    }

    private final Connective connective;
    private final List<SimpleType> arguments;
    private SimpleType parent = this;

    SimpleType() {
        this(null, List.of());
    }

    SimpleType(Connective connective, List<SimpleType> arguments) {
        this.connective = connective;
        this.arguments = arguments;
    }

    static SimpleType of(Connective connective) {
        return new SimpleType(connective, List.of(new SimpleType(), new SimpleType()));
    }

    boolean isVariable() {
        return connective == null;
    }

    Connective connective() {
        return connective;
    }

    List<SimpleType> arguments() {
        return arguments;
    }

    /** The representative of this type's class, which is a variable only if all its members are. */
    SimpleType find() {
        if (parent != this) {
            parent = parent.find();
        }
        return parent;
    }

    /** Makes two types equal. Cycles are left for the reader of the solution to find, which keeps this linear. */
    void unify(SimpleType other) {
        SimpleType left = find();
        SimpleType right = other.find();
        if (left == right) {
            return;
        }
        if (right.isVariable()) {
            right.parent = left;
            return;
        }
        left.parent = right;
        if (!left.isVariable() && left.connective != right.connective) {
            throw new Untypable();
        }
        for (int i = 0; i < left.arguments.size(); i++) {
            left.arguments.get(i).unify(right.arguments.get(i));
        }
    }
}

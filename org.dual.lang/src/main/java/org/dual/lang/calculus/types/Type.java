package org.dual.lang.calculus.types;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.print.TypePrinter;

/**
 * A type in β-normal form. Types share their parts and can be exponentially large as trees, so {@code equals} is
 * identity; {@link TypeEquality} compares them up to α, η and abbreviations.
 */
public abstract sealed class Type {
    private final Set<TypeVar> free;
    private final int size;

    private Type(Set<TypeVar> free, long size) {
        this.free = free;
        this.size = (int) Math.min(size, Integer.MAX_VALUE);
    }

    public abstract Kind kind();

    /** The kind of a type that takes no more arguments. */
    public final Discipline discipline() {
        return (Discipline) kind();
    }

    public final Set<TypeVar> freeVariables() {
        return free;
    }

    /** The number of nodes as a tree, with abbreviations folded. */
    public final int size() {
        return size;
    }

    @Override
    public final String toString() {
        return TypePrinter.brief(this);
    }

    /** A head with none, some or all of its arguments. */
    public static final class Apply extends Type {
        private final Head head;
        private final List<Type> arguments;

        Apply(Head head, List<Type> arguments) {
            super(freeIn(head, arguments), sizeOf(arguments));
            this.head = head;
            this.arguments = List.copyOf(arguments);
        }

        private static long sizeOf(List<Type> arguments) {
            long size = 1;
            for (int i = 0; i < arguments.size(); i++) {
                size += arguments.get(i).size();
            }
            return size;
        }

        private static Set<TypeVar> freeIn(Head head, List<Type> arguments) {
            Set<TypeVar> free = head instanceof TypeVar variable ? Set.of(variable) : Set.of();
            for (int i = 0; i < arguments.size(); i++) {
                Set<TypeVar> more = arguments.get(i).freeVariables();
                if (free.isEmpty() || more.containsAll(free)) {
                    free = more;
                } else if (!free.containsAll(more)) {
                    Set<TypeVar> union = new LinkedHashSet<>(free);
                    union.addAll(more);
                    free = Collections.unmodifiableSet(union);
                }
            }
            return free;
        }

        public Head head() {
            return head;
        }

        public List<Type> arguments() {
            return arguments;
        }

        @Override
        public Kind kind() {
            Kind kind = head.kind();
            for (int i = 0; i < arguments.size(); i++) {
                kind = ((Kind.Arrow) kind).to();
            }
            return kind;
        }
    }

    /** A function from types to types. */
    public static final class Lambda extends Type {
        private final TypeVar parameter;
        private final Type body;

        public Lambda(TypeVar parameter, Type body) {
            super(without(body.freeVariables(), parameter), 1L + body.size());
            this.parameter = parameter;
            this.body = body;
        }

        private static Set<TypeVar> without(Set<TypeVar> variables, TypeVar bound) {
            Set<TypeVar> rest = new LinkedHashSet<>(variables);
            rest.remove(bound);
            return rest.isEmpty() ? Set.of() : Collections.unmodifiableSet(rest);
        }

        public TypeVar parameter() {
            return parameter;
        }

        public Type body() {
            return body;
        }

        @Override
        public Kind kind() {
            return new Kind.Arrow(parameter.kind(), body.kind());
        }
    }
}

package org.dual.lang.typing.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Turns inferred types into those of the calculus. What is still unknown cannot matter, and gets a default. */
public final class Closer {
    private final Solutions solutions;
    private final boolean untyped;
    private final Map<Type, Type> closed = new HashMap<>();
    private final Map<TypeVar, TypeVar> variables = new HashMap<>();

    public Closer(Solutions solutions, boolean untyped) {
        this.solutions = solutions;
        this.untyped = untyped;
    }

    public Type type(Type type) {
        Type result = closed.get(type);
        if (result == null) {
            Type top = solutions.head(type);
            result = top == type ? parts(type) : type(top);
            closed.put(type, result);
        }
        return result;
    }

    public TypeVar variable(TypeVar variable) {
        Kind kind = kind(variable.kind());
        return kind.equals(variable.kind())
                ? variable
                : variables.computeIfAbsent(variable, open -> new TypeVar(open.text(), kind));
    }

    public Head head(Head head) {
        if (head instanceof OpenConnective open) {
            return open.family().at((Discipline) kind(open.index()));
        }
        return head instanceof TypeVar variable ? variable(variable) : head;
    }

    private Type parts(Type type) {
        if (type instanceof Type.Lambda lambda) {
            TypeVar parameter = variable(lambda.parameter());
            Type body = type(lambda.body());
            return parameter == lambda.parameter() && body == lambda.body() ? type : new Type.Lambda(parameter, body);
        }
        Type.Apply apply = (Type.Apply) type;
        if (apply.head() instanceof Unknown) {
            return untyped ? Erased.of(kind(type.kind())) : Types.arbitrary(kind(type.kind()));
        }
        Head head = head(apply.head());
        List<Type> arguments = Lists.map(apply.arguments(), this::type);
        return head == apply.head() && arguments.equals(apply.arguments()) ? type : head.applied(arguments);
    }

    private static Kind kind(Kind kind) {
        Kind resolved = OpenDiscipline.resolve(kind);
        if (resolved instanceof Kind.Arrow arrow) {
            return new Kind.Arrow(kind(arrow.from()), kind(arrow.to()));
        }
        return resolved instanceof Discipline ? resolved : Discipline.VALUE;
    }
}

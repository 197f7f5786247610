package org.dual.lang.typing.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Solves {@code ?F X Y = T} for distinct variables X and Y by {@code ?F = \X. \Y. T}. */
final class Assignment {
    private final Solutions solutions;
    private final BiConsumer<Unknown, Type> solve;
    private final Unknown unknown;
    private final List<TypeVar> parameters;
    private final Set<Type> seen = new HashSet<>();
    private Conflict conflict;

    private Assignment(
            Solutions solutions, BiConsumer<Unknown, Type> solve, Unknown unknown, List<TypeVar> parameters) {
        this.solutions = solutions;
        this.solve = solve;
        this.unknown = unknown;
        this.parameters = parameters;
    }

    /** Returns null on success. */
    static Conflict attempt(
            Solutions solutions,
            BiConsumer<Unknown, Type> solve,
            Unknown unknown,
            List<TypeVar> parameters,
            Type type) {
        return new Assignment(solutions, solve, unknown, parameters).run(solutions.resolve(type));
    }

    private Conflict run(Type type) {
        for (TypeVar variable : type.freeVariables()) {
            if (!parameters.contains(variable) && !solutions.sees(unknown, variable)) {
                Conflict.Reason reason =
                        solutions.isDeclared(variable) ? Conflict.Reason.ESCAPE : Conflict.Reason.DIFFERENT;
                return new Conflict(reason, unknown.applied(), variable.applied());
            }
        }
        restrictUnknowns(type, type);
        if (conflict == null) {
            List<TypeVar> fresh = Lists.map(parameters, TypeVar::fresh);
            Type body = parameters.isEmpty()
                    ? type
                    : TypeSubstitution.of(parameters, Types.variables(fresh)).apply(solutions.resolve(type));
            solve.accept(unknown, Types.lambda(fresh, body));
        }
        return conflict;
    }

    /** An unknown inside the solution may see no more than this one does, and its parameters as arguments. */
    private void restrictUnknowns(Type part, Type whole) {
        if (solutions.isSettled(part) || !seen.add(part)) {
            return;
        }
        if (part instanceof Type.Lambda lambda) {
            restrictUnknowns(lambda.body(), whole);
            return;
        }
        Unknown inner = Unknown.at(part);
        if (inner == unknown) {
            conflict = new Conflict(Conflict.Reason.CIRCULAR, unknown.applied(), whole);
        } else if (inner != null && inner.solution == null && inner.level > unknown.level) {
            List<TypeVar> passed = parameters.stream()
                    .filter(variable -> solutions.sees(inner, variable))
                    .toList();
            Unknown raised = new Unknown(Kind.of(passed, inner.declaredKind), unknown.level);
            solve.accept(inner, raised.applied(Types.variables(passed)));
        }
        for (Type argument : ((Type.Apply) part).arguments()) {
            restrictUnknowns(argument, whole);
        }
    }
}

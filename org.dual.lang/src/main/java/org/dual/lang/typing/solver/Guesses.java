package org.dual.lang.typing.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Settles the equations that still wait when a definition ends, such as {@code ?F Int = Int * Int}. */
public final class Guesses {
    private static final int MOST_ROUNDS = 1_000_000;

    private final Unifier unifier;
    private final Solutions solutions;

    private Guesses(Unifier unifier) {
        this.unifier = unifier;
        this.solutions = unifier.solutions;
    }

    public static void settle(Unifier unifier) {
        Budget budget = new Budget(MOST_ROUNDS, "a type grows too large when it is inferred");
        for (Optional<Unifier.Equation> next = unifier.takeWaiting(); next.isPresent(); next = unifier.takeWaiting()) {
            budget.spend(1);
            new Guesses(unifier).settle(next.get());
        }
    }

    private void settle(Unifier.Equation equation) {
        Type left = solutions.resolve(equation.expected());
        Type right = solutions.resolve(equation.found());
        Type.Apply flexible = (Type.Apply) (Unknown.at(left) != null ? left : right);
        Type other = flexible == left ? right : left;
        for (Type guess : guesses(flexible, other)) {
            Unifier.Equation choice = new Unifier.Equation(flexible.head().applied(), guess, equation.onConflict());
            if (unifier.attempt(List.of(choice, equation))) {
                return;
            }
        }
        equation.onConflict().accept(Conflict.between(left, right));
    }

    /** Abstract the arguments wherever they occur; or match them with the last ones; or ignore them. */
    private List<Type> guesses(Type.Apply flexible, Type other) {
        List<Type> arguments = flexible.arguments();
        List<TypeVar> parameters = Lists.map(arguments, argument -> new TypeVar("X", argument.kind()));
        Type abstracted = Types.lambda(parameters, abstracted(other, arguments, parameters, new HashMap<>()));
        List<Type> guesses = new ArrayList<>();
        for (Type form : List.of(other, solutions.expose(other))) {
            if (form instanceof Type.Apply apply
                    && apply.arguments().size() >= arguments.size()
                    && apply.head() != flexible.head()) {
                guesses.add(apply.head()
                        .applied(apply.arguments().subList(0, apply.arguments().size() - arguments.size())));
            }
        }
        guesses.add(arguments.stream().allMatch(solutions::isSettled) ? 0 : guesses.size(), abstracted);
        Unknown unknown = (Unknown) flexible.head();
        guesses.add(Types.lambda(parameters, new Unknown(flexible.kind(), unknown.level).applied()));
        if (parameters.size() == 1) {
            guesses.add(Types.lambda(parameters, parameters.get(0).applied()));
        }
        return guesses;
    }

    private Type abstracted(Type type, List<Type> arguments, List<TypeVar> parameters, Map<Type, Type> done) {
        Type result = done.get(type);
        for (int i = 0; result == null && i < arguments.size(); i++) {
            Type argument = arguments.get(i);
            if (solutions.isSettled(type) && solutions.isSettled(argument) && unifier.couldUnify(argument, type)) {
                result = parameters.get(i).applied();
            }
        }
        if (result == null && type instanceof Type.Lambda lambda) {
            result = new Type.Lambda(lambda.parameter(), abstracted(lambda.body(), arguments, parameters, done));
        } else if (result == null && type instanceof Type.Apply apply) {
            result = apply.head()
                    .applied(Lists.map(apply.arguments(), part -> abstracted(part, arguments, parameters, done)));
        }
        done.put(type, result);
        return result;
    }
}

package org.dual.lang.typing.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/**
 * Makes types equal up to α, β, η and abbreviations. An equation whose unknown is applied to anything but distinct
 * variables has no single best solution; it waits until that unknown is found, or else until {@link Guesses}.
 */
public final class Unifier {
    /** Two types to make equal, and whom to tell if that turns out impossible. */
    public record Equation(Type expected, Type found, Consumer<Conflict> onConflict) {}

    private record Pair(Head left, List<Type> leftArguments, Head right, List<Type> rightArguments) {}

    public final Solutions solutions = new Solutions();
    private final Set<Equation> waiting = new LinkedHashSet<>();
    private final Map<Unknown, List<Equation>> waitingOn = new HashMap<>();
    private final Deque<Equation> ready = new ArrayDeque<>();
    private Set<Pair> assumed;
    private Budget budget;
    private Equation current;

    /** Solves an equation and those that it wakes. One that fails leaves no trace, and its owner is told. */
    public void unify(Equation equation) {
        ready.add(equation);
        while (!ready.isEmpty()) {
            Equation next = ready.poll();
            int mark = solutions.mark();
            Conflict conflict = solve(next);
            if (conflict != null) {
                Conflict shown = new Conflict(
                        conflict.reason(), solutions.resolve(conflict.expected()), solutions.resolve(conflict.found()));
                solutions.undoTo(mark);
                next.onConflict().accept(shown);
            }
        }
    }

    /** Solves some equations and all that they wake, or changes nothing. */
    public boolean attempt(List<Equation> equations) {
        int mark = solutions.mark();
        List<Equation> others = List.copyOf(ready);
        ready.clear();
        ready.addAll(equations);
        boolean solved = true;
        while (solved && !ready.isEmpty()) {
            solved = solve(ready.poll()) == null;
        }
        if (!solved) {
            solutions.undoTo(mark);
        }
        ready.clear();
        ready.addAll(others);
        return solved;
    }

    /** Whether two types could be made equal. Changes nothing. */
    public boolean couldUnify(Type expected, Type found) {
        int mark = solutions.mark();
        boolean possible = attempt(List.of(new Equation(expected, found, conflict -> {})));
        solutions.undoTo(mark);
        return possible;
    }

    /** Takes an equation that is still waiting. */
    Optional<Equation> takeWaiting() {
        Optional<Equation> first = waiting.isEmpty()
                ? Optional.empty()
                : Optional.of(waiting.iterator().next());
        first.ifPresent(waiting::remove);
        return first;
    }

    private Conflict solve(Equation equation) {
        if (equation.expected() == equation.found()) {
            return null;
        }
        current = equation;
        assumed = new HashSet<>();
        budget = Budget.forTypes();
        return types(equation.expected(), equation.found());
    }

    /** Returns null on success. */
    private Conflict types(Type expected, Type found) {
        Type left = solutions.head(expected);
        Type right = solutions.head(found);
        if (left == right) {
            return null;
        }
        budget.spend(1);
        if (Wrong.is(left) || Wrong.is(right)) {
            poison(left);
            poison(right);
            return null;
        }
        if (!solutions.unifyKinds(left.kind(), right.kind())) {
            return Conflict.between(left, right);
        }
        if (isBare(left) || isBare(right)) {
            return flexible(left, right);
        }
        if (left.kind() instanceof Kind.Arrow arrow) {
            List<Type> fresh = List.of(new TypeVar(binderText(left, right), arrow.from()).applied());
            return types(Types.apply(left, fresh, budget), Types.apply(right, fresh, budget));
        }
        return Unknown.at(left) != null || Unknown.at(right) != null
                ? flexible(left, right)
                : rigid((Type.Apply) left, (Type.Apply) right);
    }

    private static String binderText(Type left, Type right) {
        return (left instanceof Type.Lambda ? left : right) instanceof Type.Lambda lambda
                ? lambda.parameter().text()
                : "X";
    }

    private static boolean isBare(Type type) {
        return Unknown.at(type) != null && ((Type.Apply) type).arguments().isEmpty();
    }

    private Conflict rigid(Type.Apply left, Type.Apply right) {
        if (left.head() == right.head() && left.arguments().equals(right.arguments())) {
            return null;
        }
        if (!assumed.add(new Pair(left.head(), left.arguments(), right.head(), right.arguments()))) {
            return null;
        }
        if (left.head() instanceof Alias || right.head() instanceof Alias) {
            return types(unfold(left), unfold(right));
        }
        if (left.head() instanceof Erased || right.head() instanceof Erased) {
            return null;
        }
        if (!sameHead(left.head(), right.head())) {
            return Conflict.between(left, right);
        }
        for (int i = 0; i < left.arguments().size(); i++) {
            Conflict conflict = types(left.arguments().get(i), right.arguments().get(i));
            if (conflict != null) {
                return conflict;
            }
        }
        return null;
    }

    private Type unfold(Type type) {
        return type instanceof Type.Apply apply && apply.head() instanceof Alias alias
                ? alias.unfold(apply.arguments(), budget)
                : type;
    }

    private boolean sameHead(Head left, Head right) {
        if (left == right) {
            return true;
        }
        OpenConnective first = OpenConnective.view(left).orElse(null);
        OpenConnective second = OpenConnective.view(right).orElse(null);
        return first != null
                && second != null
                && first.family() == second.family()
                && solutions.unifyKinds(first.index(), second.index());
    }

    private Conflict flexible(Type left, Type right) {
        Unknown first = Unknown.at(left);
        Unknown second = Unknown.at(right);
        if (first == second && sameArguments((Type.Apply) left, (Type.Apply) right)) {
            return null;
        }
        boolean rightFirst = first == null
                || (second != null
                        && (second.level == first.level ? second.weight <= first.weight : second.level > first.level));
        Conflict conflict = null;
        for (Type side : first == second ? List.<Type>of() : rightFirst ? List.of(right, left) : List.of(left, right)) {
            Type other = side == left ? right : left;
            Optional<List<TypeVar>> parameters = parametersOf(side);
            if (parameters.isPresent()) {
                int mark = solutions.mark();
                conflict = Assignment.attempt(solutions, this::assign, Unknown.at(side), parameters.get(), other);
                if (conflict == null) {
                    return null;
                }
                solutions.undoTo(mark);
            }
        }
        if (conflict == null) {
            return postpone(left, right);
        }
        // An abbreviation may drop the argument that was in the way.
        return unfold(left) == left && unfold(right) == right ? conflict : types(unfold(left), unfold(right));
    }

    private boolean sameArguments(Type.Apply left, Type.Apply right) {
        return Lists.pairwise(left.arguments(), right.arguments(), (one, other) -> {
            Optional<TypeVar> variable = asVariable(one);
            return one == other || (variable.isPresent() && variable.equals(asVariable(other)));
        });
    }

    /** The arguments of an unknown, if they are distinct variables that it cannot see otherwise. */
    private Optional<List<TypeVar>> parametersOf(Type type) {
        Unknown unknown = Unknown.at(type);
        if (unknown == null) {
            return Optional.empty();
        }
        List<TypeVar> parameters = new ArrayList<>();
        for (Type argument : ((Type.Apply) type).arguments()) {
            TypeVar variable = asVariable(argument).orElse(null);
            if (variable == null || parameters.contains(variable) || solutions.sees(unknown, variable)) {
                return Optional.empty();
            }
            parameters.add(variable);
        }
        return Optional.of(parameters);
    }

    private Optional<TypeVar> asVariable(Type type) {
        return solutions.head(type) instanceof Type.Apply apply
                        && apply.arguments().isEmpty()
                        && apply.head() instanceof TypeVar variable
                ? Optional.of(variable)
                : Optional.empty();
    }

    private Conflict postpone(Type left, Type right) {
        Equation equation = new Equation(left, right, current.onConflict());
        waiting.add(equation);
        solutions.onUndo(() -> waiting.remove(equation));
        Stream.of(left, right).map(Unknown::at).filter(Objects::nonNull).forEach(unknown -> waitingOn
                .computeIfAbsent(unknown, key -> new ArrayList<>())
                .add(equation));
        return null;
    }

    private void assign(Unknown unknown, Type solution) {
        solutions.solve(unknown, solution);
        for (Equation equation : waitingOn.getOrDefault(unknown, List.of())) {
            if (waiting.remove(equation)) {
                ready.add(equation);
                solutions.onUndo(() -> {
                    ready.remove(equation);
                    waiting.add(equation);
                });
            }
        }
    }

    /** Makes the unknowns of a type agree with everything, once an error has been reported about it. */
    public void poison(Type type) {
        for (Head head : Types.headsIn(List.of(solutions.resolve(type)))) {
            if (head instanceof Unknown unknown) {
                assign(unknown, Wrong.of(unknown.kind()));
            }
        }
    }
}

package org.dual.lang.iso;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Random types over every core connective, and random rewritings of them by the paper's laws. */
final class RandomTypes {
    private final Random random;
    final List<TypeVar> parameters = new ArrayList<>();

    RandomTypes(long seed) {
        random = new Random(seed);
        for (Discipline discipline : Discipline.values()) {
            parameters.add(new TypeVar("A" + parameters.size(), discipline));
            parameters.add(new TypeVar("A" + parameters.size(), discipline));
            parameters.add(new TypeVar("F" + parameters.size(), new Kind.Arrow(discipline(), discipline)));
        }
    }

    Discipline discipline() {
        return pick(List.of(Discipline.values()));
    }

    Type type(Discipline discipline, List<TypeVar> bound, int depth) {
        if (depth <= 0) {
            return atom(discipline, bound);
        }
        Side side = pick(List.of(Side.values()));
        if (discipline.isShared() || random.nextInt(8) == 0) {
            return Family.shiftFrom(side).at(discipline).applied(type(side.polarity(), bound, depth - 1));
        }
        side = discipline.computingSide();
        Supplier<Type> part = () -> type(discipline, bound, depth - 1 - random.nextInt(2));
        Discipline index = discipline();
        TypeVar variable = new TypeVar("X", index);
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> Core.sum(side).applied(part.get(), part.get());
            case 3, 4, 5 -> Core.product(side).applied(part.get(), part.get());
            case 6 -> Core.negation(side).applied(type(discipline.dual(), bound, depth - 1));
            case 7, 8 -> Family.shiftInto(side).at(index).applied(type(index, bound, depth - 1));
            case 9, 10 -> quantified(side, variable, type(discipline, Lists.append(bound, variable), depth - 1));
            default -> (random.nextInt(4) == 0 ? Core.empty(side) : Core.unit(side)).applied();
        };
    }

    private Type atom(Discipline discipline, List<TypeVar> bound) {
        List<Type> atoms = new ArrayList<>();
        for (TypeVar variable : Lists.concat(parameters, Lists.concat(bound, bound))) {
            if (variable.kind() == discipline) {
                atoms.add(variable.applied());
            } else if (variable.kind() instanceof Kind.Arrow arrow && arrow.to() == discipline) {
                bound.stream()
                        .filter(argument -> argument.kind() == arrow.from())
                        .forEach(argument -> atoms.add(variable.applied(argument.applied())));
            }
        }
        return pick(atoms);
    }

    /** Rewrites parts here and there, at any depth. */
    Type rewrite(Type type) {
        if (type instanceof Type.Lambda lambda) {
            return new Type.Lambda(lambda.parameter(), rewrite(lambda.body()));
        }
        Type.Apply apply = (Type.Apply) type;
        Type inside = apply.head() instanceof TypeVar
                ? type
                : apply.head().applied(Lists.map(apply.arguments(), this::rewrite));
        if (type.discipline().isShared()) {
            return inside;
        }
        Side side = type.discipline().computingSide();
        List<Type> rearranged = rearrangements(side, (Type.Apply) inside);
        if (!rearranged.isEmpty() && random.nextInt(3) > 0) {
            return pick(rearranged);
        }
        return random.nextInt(6) == 0 ? pick(paddings(side, inside)) : inside;
    }

    /** The laws that apply to any type, read from right to left. */
    private List<Type> paddings(Side side, Type type) {
        return List.of(
                Core.sum(side).applied(Core.empty(side).applied(), type),
                Core.product(side).applied(Core.unit(side).applied(), type),
                Core.negation(side).applied(Core.negation(side.flip()).applied(type)),
                Family.shiftInto(side).at(side.polarity()).applied(type),
                Family.shiftFrom(side).at(side.polarity()).applied(type),
                quantified(side, new TypeVar("Y", discipline()), type));
    }

    private List<Type> rearrangements(Side side, Type.Apply type) {
        List<Type> results = new ArrayList<>();
        Head head = type.head();
        if (head instanceof TypeVar || type.arguments().isEmpty()) {
            return results;
        }
        Type first = type.arguments().get(0);
        Type last = Lists.last(type.arguments());
        if (head == Core.sum(side) || head == Core.product(side)) {
            results.add(head.applied(last, first));
            parts(first, head).ifPresent(ab -> results.add(head.applied(ab.get(0), head.applied(ab.get(1), last))));
        }
        if (head == Core.product(side)) {
            parts(last, Core.sum(side))
                    .ifPresent(bc ->
                            results.add(Core.sum(side).applied(Lists.map(bc, part -> head.applied(first, part)))));
            parts(last, Core.empty(side)).ifPresent(none -> results.add(last));
            binder(first, side)
                    .ifPresent(all -> results.add(quantified(side, all.parameter(), head.applied(all.body(), last))));
        }
        if (head == Core.negation(side)) {
            for (Function<Side, Connective> dual :
                    List.<Function<Side, Connective>>of(Core::sum, Core::product, Core::empty, Core::unit)) {
                parts(first, dual.apply(side.flip()))
                        .ifPresent(ab -> results.add(dual.apply(side).applied(Lists.map(ab, head::applied))));
            }
            binder(first, side.flip())
                    .ifPresent(all -> results.add(quantified(side, all.parameter(), head.applied(all.body()))));
        }
        if (head == Family.shiftInto(side).at(side.flip().polarity())) {
            results.add(Family.shiftFrom(side.flip()).at(side.polarity()).applied(first));
        }
        binder(type, side).ifPresent(outer -> binder(outer.body(), side)
                .ifPresent(inner -> results.add(
                        quantified(side, inner.parameter(), quantified(side, outer.parameter(), inner.body())))));
        return results;
    }

    private static Optional<List<Type>> parts(Type type, Head head) {
        return type instanceof Type.Apply apply && apply.head() == head
                ? Optional.of(apply.arguments())
                : Optional.empty();
    }

    /** The body of a quantifier, over a new variable so that moving it captures nothing. */
    private static Optional<Type.Lambda> binder(Type type, Side side) {
        Type.Apply apply = (Type.Apply) type;
        return Family.memberOf(apply.head())
                .filter(member -> member.family() == Family.quantifier(side))
                .map(member -> new TypeVar("X", member.index()))
                .map(fresh ->
                        new Type.Lambda(fresh, Types.apply(apply.arguments().get(0), List.of(fresh.applied()))));
    }

    private static Type quantified(Side side, TypeVar variable, Type body) {
        return Family.quantifier(side).at((Discipline) variable.kind()).applied(new Type.Lambda(variable, body));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

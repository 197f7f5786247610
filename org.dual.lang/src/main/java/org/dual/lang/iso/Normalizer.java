package org.dual.lang.iso;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.equality.Work;
import org.dual.lang.iso.Shape.Alternative;

/** Finds the {@link Shape} of a type. A recursive type is an atom, except at the occurrences that it is told to unfold. */
final class Normalizer {
    /** How far a search takes types apart. Each finds more than the one before, with larger witnesses. */
    enum Depth {
        /** Parts that both types contain are atoms. */
        DIFFERENCES,
        /** Products are not distributed over sums. */
        FACTORED,
        DISTRIBUTED
    }

    /** An occurrence of a recursive type: its number within the unfolding around it, or within one of the two types. */
    record Occurrence(Occurrence outer, int number) {
        static final Occurrence LEFT = new Occurrence(null, 0);
        static final Occurrence RIGHT = new Occurrence(null, 1);
    }

    private final Depth depth;
    private final Predicate<Type> common;
    private final Cycles<Head> recursion;
    private final Set<Occurrence> unfolded;
    private final Work work;
    private final List<Occurrence> folded = new ArrayList<>();
    private final Set<Connective> unfolding = new HashSet<>();
    private Occurrence next;

    Normalizer(Depth depth, Predicate<Type> common, Cycles<Head> recursion, Set<Occurrence> unfolded, Work work) {
        this.depth = depth;
        this.common = common;
        this.recursion = recursion;
        this.unfolded = unfolded;
        this.work = work;
    }

    Shape root(Side side, Type type, Occurrence root) {
        next = new Occurrence(root, 0);
        return shape(side, type);
    }

    /** The occurrences met so far that could have been unfolded too. */
    List<Occurrence> folded() {
        return folded;
    }

    private Shape shape(Side side, Type type) {
        work.spend(4);
        Connective connective = Types.headOf(type, Connective.class).orElse(null);
        if (connective == null || unfolding.contains(connective) || (depth == Depth.DIFFERENCES && common.test(type))) {
            return atom(side, type);
        }
        if (!recursion.contains(connective)) {
            return known(side, type, connective);
        }
        Occurrence occurrence = next;
        Shape shape;
        if (unfolded.contains(occurrence)) {
            next = new Occurrence(occurrence, 0);
            unfolding.add(connective);
            shape = known(side, type, connective);
            unfolding.remove(connective);
        } else {
            folded.add(occurrence);
            shape = atom(side, type);
        }
        next = new Occurrence(occurrence.outer(), occurrence.number() + 1);
        return shape;
    }

    /** A consumer of discipline + or a producer of discipline - is whatever it does with a name of the other side. */
    private static Shape atom(Side side, Type type) {
        return type.discipline() == side.flip().polarity()
                ? Shape.object(Shape.atom(side.flip(), type))
                : Shape.atom(side, type);
    }

    private Shape known(Side side, Type type, Connective connective) {
        Shape data = data(type, connective);
        if (connective.side() != side) {
            return Shape.object(data);
        }
        if (connective.discipline().isShared()) {
            return Shape.box(data);
        }
        return connective.discipline() == side.polarity() ? data : Shape.object(Shape.object(data));
    }

    private Shape data(Type type, Connective connective) {
        List<Alternative> alternatives = Lists.map(connective.xtors(), xtor -> {
            List<TypeVar> hidden = Lists.map(xtor.hidden(), TypeVar::fresh);
            List<Shape> fields =
                    Lists.map(xtor.fieldsAt(type, Types.variables(hidden)), field -> shape(field.side(), field.type()));
            boolean boxesSums = depth != Depth.DISTRIBUTED
                    && fields.stream().filter(field -> !field.isUnit()).count() > 1;
            return new Alternative(xtor, hidden, boxesSums ? Lists.map(fields, this::withSumBoxed) : fields);
        });
        return Shape.data(connective.side(), type, alternatives, work);
    }

    /** Boxes the sum itself, and not the shifts, negations and quantifiers around it, which may differ between types. */
    private Shape withSumBoxed(Shape shape) {
        if (shape.rows.size() <= 1) {
            return shape;
        }
        if (shape.alternatives.size() > 1) {
            return Shape.box(shape);
        }
        Alternative only = shape.alternatives.get(0);
        Alternative boxed = new Alternative(only.xtor, only.hidden, Lists.map(only.fields, this::withSumBoxed));
        return Shape.data(shape.side, shape.type, List.of(boxed), work);
    }
}

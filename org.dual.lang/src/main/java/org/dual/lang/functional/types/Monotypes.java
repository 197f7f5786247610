package org.dual.lang.functional.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Solver;

/** The formers of functional types: functions and pairs, which have places, and the heads of System CD. */
public final class Monotypes {
    private enum Former {
        FUNCTION,
        PAIR
    }

    public static final Monotype UNIT = Monotype.of(Core.unit(Side.PRODUCER));
    public static final Monotype BOOL = Monotype.of(Primitive.BOOL);
    public static final Monotype INT = Monotype.of(Primitive.INT);

    /** The most nodes that a type may have when it is written out. */
    private static final int LARGEST = 200_000;

    private static final String TOO_LARGE = "a type grows too large here";
    private static final Map<Discipline, Monotype> STRATEGIES =
            Stream.of(Discipline.values()).collect(Collectors.toMap(strategy -> strategy, Monotype::of));

    private Monotypes() {}

    public static Monotype strategy(Discipline strategy) {
        return STRATEGIES.get(strategy);
    }

    public static Monotype function(List<Place> places, Monotype result) {
        List<Monotype> parts = flat(places);
        parts.add(result);
        return Monotype.of(Former.FUNCTION, parts);
    }

    public static Monotype pair(Place first, Place second) {
        return Monotype.of(Former.PAIR, flat(List.of(first, second)));
    }

    public static boolean isFunction(Monotype type) {
        return type.former() == Former.FUNCTION;
    }

    public static boolean isPair(Monotype type) {
        return type.former() == Former.PAIR;
    }

    /** Of a function or a pair. */
    public static List<Place> places(Monotype type) {
        List<Monotype> parts = type.parts();
        List<Place> places = new ArrayList<>(parts.size() / 2);
        for (int i = 0; i + 1 < parts.size(); i += 2) {
            places.add(new Place(parts.get(i), parts.get(i + 1)));
        }
        return places;
    }

    public static Monotype result(Monotype function) {
        return Lists.last(function.parts());
    }

    public static Solver newSolver() {
        return new Solver(new Budget(20_000_000, TOO_LARGE));
    }

    /** Throws {@link Budget.Exceeded} for a type that nobody could read. */
    public static void requireModest(Monotype type) {
        if (type.isLargerThan(LARGEST)) {
            throw new Budget.Exceeded(TOO_LARGE);
        }
    }

    private static List<Monotype> flat(List<Place> places) {
        List<Monotype> parts = new ArrayList<>(2 * places.size() + 1);
        for (Place place : places) {
            parts.add(place.strategy());
            parts.add(place.type());
        }
        return parts;
    }
}

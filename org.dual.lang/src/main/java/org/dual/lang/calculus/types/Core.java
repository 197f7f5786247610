package org.dual.lang.calculus.types;

import java.util.List;
import org.dual.lang.calculus.Lists;

/**
 * The simple connectives of System D as ordinary declarations, and the predeclared function type. Each is asked for
 * by the side of its structures: {@code PRODUCER} gives the data type, {@code CONSUMER} its dual.
 */
public final class Core {
    private record Connectives(
            Connective sum, Connective product, Connective empty, Connective unit, Connective negation) {
        List<Connective> all() {
            return List.of(sum, product, empty, unit, negation);
        }
    }

    private static final Connectives DATA = declare(Side.PRODUCER);
    private static final Connectives CODATA = declare(Side.CONSUMER);

    /** {@code A -> B}, which is no core connective. */
    public static final Connective FUNCTION = declareFunction();

    private Core() {}

    /** {@code +} or {@code &}. */
    public static Connective sum(Side side) {
        return side.pick(DATA, CODATA).sum();
    }

    /** {@code *} or {@code par}. */
    public static Connective product(Side side) {
        return side.pick(DATA, CODATA).product();
    }

    /** {@code 0} or {@code Top}. */
    public static Connective empty(Side side) {
        return side.pick(DATA, CODATA).empty();
    }

    /** {@code 1} or {@code Bot}. */
    public static Connective unit(Side side) {
        return side.pick(DATA, CODATA).unit();
    }

    /** {@code neg} or {@code not}. */
    public static Connective negation(Side side) {
        return side.pick(DATA, CODATA).negation();
    }

    public static List<Connective> simple() {
        return Lists.concat(DATA.all(), CODATA.all());
    }

    /** Whether a connective belongs to System D. */
    public static boolean contains(Connective connective) {
        return connective.side().pick(DATA, CODATA).all().contains(connective)
                || Family.memberOf(connective).isPresent();
    }

    private static Connectives declare(Side side) {
        Discipline own = side.polarity();
        List<TypeVar> two = List.of(new TypeVar("A", own), new TypeVar("B", own));
        List<Xtor.Field> fields = Lists.map(two, variable -> new Xtor.Field(side, variable.applied()));

        Connective sum = new Connective(side.pick("+", "&"), side, two, own);
        sum.addXtor(side.pick("inl", "fst"), List.of(), fields.subList(0, 1));
        sum.addXtor(side.pick("inr", "snd"), List.of(), fields.subList(1, 2));

        Connective product = new Connective(side.pick("*", "par"), side, two, own);
        product.addXtor(side.pick("(,)", "[,]"), List.of(), fields);

        Connective unit = new Connective(side.pick("1", "Bot"), side, List.of(), own);
        unit.addXtor(side.pick("()", "[]"), List.of(), List.of());

        TypeVar negated = new TypeVar("A", own.dual());
        Connective negation = new Connective(side.pick("neg", "not"), side, List.of(negated), own);
        negation.addXtor(
                side.pick("cont", "throw"), List.of(), List.of(new Xtor.Field(side.flip(), negated.applied())));

        Connective empty = new Connective(side.pick("0", "Top"), side, List.of(), own);
        return new Connectives(sum, product, empty, unit, negation);
    }

    private static Connective declareFunction() {
        TypeVar from = new TypeVar("X", Discipline.VALUE);
        TypeVar to = new TypeVar("Y", Discipline.NAME);
        Connective function = new Connective("->", Side.CONSUMER, List.of(from, to), Discipline.NAME);
        function.addXtor(
                ".",
                List.of(),
                List.of(new Xtor.Field(Side.PRODUCER, from.applied()), new Xtor.Field(Side.CONSUMER, to.applied())));
        return function;
    }
}

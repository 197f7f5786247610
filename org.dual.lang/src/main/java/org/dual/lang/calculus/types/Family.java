package org.dual.lang.calculus.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The core connectives that come in one copy for each discipline: the shifts and the quantifiers. */
public enum Family {
    TO_POS("ToPos", "wrap"),
    TO_NEG("ToNeg", "unwrap"),
    FROM_POS("FromPos", "delay"),
    FROM_NEG("FromNeg", "force"),
    EXISTS("exists", "pack"),
    FORALL("forall", "spec");

    /** One connective of a family. */
    public record Member(Family family, Discipline index) {}

    /** Not keyed by {@link Member}, since the first hash of a record slows every start. */
    private static final Map<List<Enum<?>>, Connective> CONNECTIVES = new HashMap<>();

    private static final Map<Head, Member> MEMBERS = new HashMap<>();

    static {
        for (Family family : values()) {
            for (Discipline index : Discipline.values()) {
                Connective connective = family.declare(index);
                CONNECTIVES.put(List.of(family, index), connective);
                MEMBERS.put(connective, new Member(family, index));
            }
        }
    }

    private final String text;
    private final String xtorText;

    Family(String text, String xtorText) {
        this.text = text;
        this.xtorText = xtorText;
    }

    /** The shift from any discipline into the side's own: {@code ToPos} or {@code ToNeg}. */
    public static Family shiftInto(Side side) {
        return side.pick(TO_POS, TO_NEG);
    }

    /** The shift from the side's own discipline into any: {@code FromPos} or {@code FromNeg}. */
    public static Family shiftFrom(Side side) {
        return side.pick(FROM_POS, FROM_NEG);
    }

    public static Family quantifier(Side side) {
        return side.pick(EXISTS, FORALL);
    }

    public static Optional<Member> memberOf(Head head) {
        return Optional.ofNullable(MEMBERS.get(head));
    }

    public Connective at(Discipline index) {
        return CONNECTIVES.get(List.of(this, index));
    }

    public Side side() {
        return text.equals("ToPos") || text.equals("FromPos") || text.equals("exists") ? Side.PRODUCER : Side.CONSUMER;
    }

    public boolean isQuantifier() {
        return this == quantifier(side());
    }

    /** Whether the index is the kind of the result, and so cannot be told from the argument. */
    public boolean indexesResult() {
        return this == shiftFrom(side());
    }

    /** The kind of the member at an index, which inference may not know yet. */
    public Kind.Arrow kindAt(Kind index) {
        Discipline own = side().polarity();
        if (isQuantifier()) {
            return new Kind.Arrow(new Kind.Arrow(index, own), own);
        }
        return indexesResult() ? new Kind.Arrow(own, index) : new Kind.Arrow(index, own);
    }

    public String text() {
        return text;
    }

    public String xtorText() {
        return xtorText;
    }

    private Connective declare(Discipline index) {
        Kind.Arrow kind = kindAt(index);
        TypeVar parameter = new TypeVar(isQuantifier() ? "F" : "A", kind.from());
        Connective connective = new Connective(text, side(), List.of(parameter), (Discipline) kind.to());
        List<TypeVar> hidden = isQuantifier() ? List.of(new TypeVar("X", index)) : List.of();
        connective.addXtor(
                xtorText, hidden, List.of(new Xtor.Field(side(), parameter.applied(Types.variables(hidden)))));
        return connective;
    }
}

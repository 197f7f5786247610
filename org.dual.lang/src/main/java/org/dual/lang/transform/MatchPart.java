package org.dual.lang.transform;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;

/**
 * A place in the structure that a match receives. All clauses share one tree of parts, and a part has the same name
 * wherever the flat matches bind it.
 */
final class MatchPart {
    /** What a flat pattern binds when the part turns out to be built by one xtor. */
    record Contents(List<TypeVar> hidden, List<MatchPart> parts) {}

    private final MatchPart parent;
    private final Xtor parentXtor;
    private final Side side;
    private final Type type;
    private final Map<Xtor, Contents> contents = new HashMap<>();
    private final Set<Connective> connectives = new LinkedHashSet<>();
    private final BitSet namedBy = new BitSet();
    private BitSet seenBy;
    private boolean compared;
    private Name name;

    private MatchPart(MatchPart parent, Xtor parentXtor, Side side, Type type) {
        this.parent = parent;
        this.parentXtor = parentXtor;
        this.side = side;
        this.type = type;
    }

    static MatchPart whole(Side side, Type type) {
        return new MatchPart(null, null, side, type);
    }

    /** A name for an unnamed part. The letters of patterns leave the usual x and k to the source's own names. */
    static Name nameFor(Side side, Type type) {
        return new Name(side.pick("p", "q"), side, type);
    }

    boolean isWhole() {
        return parent == null;
    }

    MatchPart parent() {
        return parent;
    }

    Xtor parentXtor() {
        return parentXtor;
    }

    Side side() {
        return side;
    }

    Type type() {
        return type;
    }

    /** Whether the part is a normal form already, so that inspecting it runs nothing. */
    boolean isStrict() {
        return type.discipline() == side.polarity();
    }

    /** Notes a connective to match on. Patterns tell it, since the type may be erased. */
    void expect(Connective connective) {
        connectives.add(connective);
    }

    void expectLiteral() {
        compared = true;
    }

    List<Xtor> xtors() {
        return connectives.stream().flatMap(owner -> owner.xtors().stream()).toList();
    }

    Contents contents(Xtor xtor) {
        return contents(xtor, Lists.map(xtor.hidden(), TypeVar::fresh));
    }

    /** The contents under an xtor. The first caller chooses the hidden types. */
    Contents contents(Xtor xtor, List<TypeVar> hidden) {
        return contents.computeIfAbsent(xtor, unused -> {
            List<Xtor.Field> fields = xtor.fieldsAt(type, Types.variables(hidden));
            return new Contents(
                    hidden, Lists.map(fields, field -> new MatchPart(this, xtor, field.side(), field.type())));
        });
    }

    /** Notes a clause's name for this part. The first becomes the part's own, which saves a substitution. */
    void nameIn(int clause, Name binder, boolean typeIsShared) {
        namedBy.set(clause);
        if (name == null) {
            name = typeIsShared ? binder : binder.retyped(type);
        }
    }

    /** The clauses that name this part or one around it. Ask only after all clauses were read. */
    BitSet seenBy() {
        if (seenBy == null) {
            seenBy = namedBy;
            if (parent != null) {
                seenBy.or(parent.seenBy());
            }
        }
        return seenBy;
    }

    /** The parts within this one that some clause has opened. */
    Stream<MatchPart> descendants() {
        return contents.values().stream()
                .flatMap(inner -> inner.parts().stream())
                .flatMap(part -> Stream.concat(Stream.of(part), part.descendants()));
    }

    /** The name that a clause has given to this part. */
    Optional<Name> writtenName() {
        return Optional.ofNullable(name).filter(Name::isWritten);
    }

    Name name() {
        if (name == null) {
            boolean unused = connectives.isEmpty() && !compared && seenBy().isEmpty();
            name = unused ? new Name(Name.WILDCARD, side, type) : nameFor(side, type);
        }
        return name;
    }
}

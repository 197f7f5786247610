package org.dual.lang.iso;

import java.util.List;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.source.Origin;

/** Two conversions, {@code to(x: A, out k: B)} and {@code from(y: B, out k: A)}, with the same type parameters. */
public record WitnessPair(Definition to, Definition from) {
    /** The claim that two types are isomorphic, with new signatures for its witnesses. */
    public static Claim.Iso claim(String name, List<TypeVar> parameters, Type left, Type right, boolean generated) {
        return new Claim.Iso(
                name,
                left,
                right,
                signature(name + "_to", parameters, "x", left, right, generated),
                signature(name + "_from", parameters, "y", right, left, generated),
                false);
    }

    private static Signature signature(
            String name, List<TypeVar> parameters, String input, Type from, Type to, boolean generated) {
        return new Signature(
                name,
                parameters,
                List.of(new Name(input, Side.PRODUCER, from), Name.fresh(Side.CONSUMER, to)),
                generated);
    }

    public List<Definition> definitions() {
        return List.of(to, from);
    }

    Signature signature(Direction direction) {
        return direction.pick(to, from).signature();
    }

    /** {@code let y = there(x) in back(y, k) = <x || k>}, starting in the given direction. */
    Claim.Law roundTrip(Direction direction) {
        Signature there = signature(direction);
        Signature back = signature(direction.flip());
        Name start = there.parameters().get(0);
        Name end = back.parameters().get(1);
        Command composed = Command.Cut.let(
                back.parameters().get(0),
                new Term.Mu(there.parameters().get(1), there.selfCall(Origin.NONE)),
                back.selfCall(Origin.NONE),
                Origin.NONE);
        Signature law = new Signature(there + " and then " + back, there.typeParameters(), List.of(start, end));
        return new Claim.Law(law, composed, new Command.Cut(start, end, Origin.NONE));
    }
}

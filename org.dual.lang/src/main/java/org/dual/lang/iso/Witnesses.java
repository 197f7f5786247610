package org.dual.lang.iso;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.equality.Work;
import org.dual.lang.source.Origin;

/** Builds the witnesses of one claim, and helpers for the boxes within it. */
final class Witnesses {
    private record Helper(Claim.Iso claim, WitnessPair pair) {}

    private final String name;
    private final Work work;
    private final List<Helper> helpers = new ArrayList<>();
    private int count;

    Witnesses(String name, Work work) {
        this.name = name;
        this.work = work;
    }

    /** Each calls only those before it. */
    List<WitnessPair> helpers() {
        return Lists.map(helpers, Helper::pair);
    }

    static WitnessPair identity(Claim.Iso claim) {
        return pair(claim, direction -> (input, output) -> new Command.Cut(input, output, Origin.NONE));
    }

    /** The witnesses between two shapes of one side. Consumers are converted against the direction of the witness. */
    WitnessPair between(
            Claim.Iso claim, Shape left, Shape right, List<Pairing> pairings, Map<TypeVar, TypeVar> renaming) {
        Side side = left.side;
        return pair(claim, direction -> (input, output) -> {
            Direction travel = direction.on(side);
            return new Conversion(this, renaming, work)
                    .between(
                            travel.pick(left, right),
                            side.pick(input, output),
                            travel.pick(right, left),
                            side.pick(output, input),
                            pairings,
                            travel);
        });
    }

    /** The witnesses between two boxes, which all boxes of the same types share. */
    WitnessPair helper(Pairing.Link boxes, Map<TypeVar, TypeVar> renaming) {
        Shape left = boxes.left().leaf.inner;
        Shape right = boxes.right().leaf.inner;
        Type rightType = Pairing.renamed(right.type, renaming);
        work.spend(helpers.size());
        for (Helper known : helpers) {
            if (TypeEquality.holds(known.claim().left(), left.type)
                    && TypeEquality.holds(known.claim().right(), rightType)) {
                return known.pair();
            }
        }
        Set<TypeVar> parameters = new LinkedHashSet<>(left.type.freeVariables());
        parameters.addAll(rightType.freeVariables());
        Claim.Iso claim = WitnessPair.claim(name + "_" + ++count, List.copyOf(parameters), left.type, rightType, true);
        WitnessPair pair = between(claim, left, right, boxes.inner(), renaming);
        helpers.add(new Helper(claim, pair));
        return pair;
    }

    private static WitnessPair pair(Claim.Iso claim, Function<Direction, BiFunction<Name, Name, Command>> body) {
        List<Definition> both = Lists.map(List.of(Direction.values()), direction -> {
            Signature signature = direction.pick(claim.to(), claim.from());
            List<Name> parameters = signature.parameters();
            return new Definition(signature, body.apply(direction).apply(parameters.get(0), parameters.get(1)));
        });
        return new WitnessPair(both.get(0), both.get(1));
    }
}

package org.dual.lang.iso;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.equality.Work;
import org.dual.lang.iso.Pairing.Link;
import org.dual.lang.iso.Shape.Alternative;
import org.dual.lang.iso.Shape.Form;
import org.dual.lang.source.Origin;

/**
 * Writes the body of one witness: it takes one shape apart down to its leaves, and puts the other together from them.
 * The two maps hold what the patterns on the way to the current branch have bound.
 */
final class Conversion {
    /** The shapes still to be taken apart, each with the name that has it. */
    private record Pending(Shape shape, Term name, Pending rest) {}

    private final Witnesses witnesses;
    private final Work work;
    private final Map<TypeVar, Type> types = new HashMap<>();
    private final Map<Shape, Term> leaves = new HashMap<>();

    Conversion(Witnesses witnesses, Map<TypeVar, TypeVar> renaming, Work work) {
        this.witnesses = witnesses;
        this.work = work;
        renaming.forEach((right, left) -> types.put(right, left.applied()));
    }

    /** Takes {@code source} apart by the shape {@code from}, and cuts the shape {@code to} with {@code target}. */
    Command between(Shape from, Term source, Shape to, Term target, List<Pairing> pairings, Direction direction) {
        Map<List<Alternative>, Pairing> byPattern = new HashMap<>();
        pairings.forEach(pairing -> byPattern.put(pairing.source(direction).choices(), pairing));
        return open(new Pending(from, source, null), new ArrayList<>(), choices -> new Delivery(
                        byPattern.get(choices), direction)
                .to(to, target));
    }

    private Command open(Pending pending, List<Alternative> choices, Function<List<Alternative>, Command> then) {
        if (pending == null) {
            return then.apply(choices);
        }
        if (pending.shape().form != Form.DATA) {
            leaves.put(pending.shape(), pending.name());
            return open(pending.rest(), choices, then);
        }
        return Command.Cut.of(pending.name(), match(pending.shape(), pending.rest(), choices, then), Origin.NONE);
    }

    private Term match(Shape data, Pending rest, List<Alternative> choices, Function<List<Alternative>, Command> then) {
        return new Term.Match(data.side.flip(), typeOf(data), Lists.map(data.alternatives, alternative -> {
            work.spend(2L + alternative.fields.size());
            List<TypeVar> hidden = Lists.map(alternative.hidden, TypeVar::fresh);
            for (int i = 0; i < hidden.size(); i++) {
                types.put(alternative.hidden.get(i), hidden.get(i).applied());
            }
            List<Name> binders = Lists.map(alternative.fields, this::nameFor);
            Pending pending = rest;
            for (int i = binders.size() - 1; i >= 0; i--) {
                pending = new Pending(alternative.fields.get(i), binders.get(i), pending);
            }
            choices.add(alternative);
            Command body = open(pending, choices, then);
            choices.remove(choices.size() - 1);
            return new Branch(alternative.xtor, hidden, binders, body);
        }));
    }

    private Name nameFor(Shape shape) {
        return Name.fresh(shape.side, typeOf(shape));
    }

    private Type typeOf(Shape shape) {
        return instance(shape.type);
    }

    private Type instance(Type type) {
        return TypeSubstitution.of(types).apply(type);
    }

    /** Builds the structure of one row from the leaves of its partner. */
    private final class Delivery {
        private final Pairing pairing;
        private final Direction direction;
        private final Iterator<Alternative> choices;
        private final Map<Shape, List<Link>> linksInto = new HashMap<>();
        private final Map<Shape, Name> converted = new HashMap<>();

        Delivery(Pairing pairing, Direction direction) {
            this.pairing = pairing;
            this.direction = direction;
            this.choices = pairing.target(direction).choices().iterator();
            for (Link link : pairing.links()) {
                linksInto
                        .computeIfAbsent(link.target(direction).leaf, key -> new ArrayList<>())
                        .add(link);
            }
        }

        Command to(Shape shape, Term target) {
            pairing.target(direction)
                    .hidden()
                    .forEach(variable -> types.put(variable, Types.arbitrary(variable.kind())));
            for (TypeVar right : pairing.right().quantified()) {
                TypeVar left = pairing.renaming().get(right);
                types.put(direction.pick(right, left), types.get(direction.pick(left, right)));
            }
            Command command = Command.Cut.of(build(shape), target, Origin.NONE);
            // The way back converts boxes in the opposite order, so that in a round trip each meets its inverse.
            List<Link> links = pairing.links();
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(direction.pick(links.size() - 1 - i, i));
                Name name = converted.get(link.target(direction).leaf);
                if (name != null) {
                    command = Command.Cut.let(name, convertBox(link, name), command, Origin.NONE);
                }
            }
            return command;
        }

        private Term build(Shape shape) {
            work.spend(2);
            if (shape.form == Form.DATA) {
                Alternative chosen = choices.next();
                List<Type> hidden = Lists.map(chosen.hidden, types::get);
                return new Term.Structure(chosen.xtor, typeOf(shape), hidden, Lists.map(chosen.fields, this::build));
            }
            List<Link> links = linksInto.getOrDefault(shape, List.of());
            Term source = links.isEmpty() ? null : sourceOf(links.get(0));
            if (source != null
                    && links.stream().allMatch(link -> sourceOf(link) == source)
                    && source.side() == shape.side
                    && TypeEquality.holds(source.type(), typeOf(shape))) {
                return source;
            }
            return shape.form == Form.BOX
                    ? converted.computeIfAbsent(shape, Conversion.this::nameFor)
                    : object(shape, links);
        }

        /** Answers each pattern by putting its partner to the leaf that it came from. */
        private Term object(Shape shape, List<Link> links) {
            Map<List<Alternative>, Link> byPattern = new HashMap<>();
            links.forEach(
                    link -> byPattern.put(link.target(direction).rows.get(0).choices(), link));
            Function<List<Alternative>, Command> answer = pattern -> {
                Link link = byPattern.get(pattern);
                return new Delivery(link.inner().get(0), direction.flip())
                        .to(link.source(direction).leaf.inner, sourceOf(link));
            };
            if (shape.inner.form == Form.DATA) {
                return match(shape.inner, null, new ArrayList<>(), answer);
            }
            Name opposite = nameFor(shape.inner);
            return new Term.Mu(opposite, open(new Pending(shape.inner, opposite, null), new ArrayList<>(), answer));
        }

        private Term convertBox(Link link, Name result) {
            Side side = result.side();
            Signature helper = witnesses.helper(link, pairing.renaming()).signature(direction.on(side));
            Name opposite = Name.fresh(side.flip(), result.type());
            List<Term> arguments = side.pick(List.of(sourceOf(link), opposite), List.of(opposite, sourceOf(link)));
            List<Type> typeArguments = Lists.map(helper.typeParameters(), variable -> instance(variable.applied()));
            return new Term.Mu(opposite, new Command.Call(helper, typeArguments, arguments, Origin.NONE));
        }

        private Term sourceOf(Link link) {
            return leaves.get(link.source(direction).leaf);
        }
    }
}

package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.ReadBack;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Scheme;
import org.dual.lang.hm.Solver;
import org.dual.lang.syntax.TypeTarget;

/** The functional types of what is declared in the calculus: the definitions of System CD, and all xtors. */
final class Foreign {
    /** A scheme, or else what stands in its way. With neither, the declaration has an error of its own. */
    record Reading(Optional<Scheme> scheme, Optional<String> obstacle) {
        static Reading refused(String obstacle) {
            return new Reading(Optional.empty(), Optional.of(obstacle));
        }
    }

    private final FunctionalFiles files;
    private final Solver solver = Monotypes.newSolver();
    private final Map<Object, Reading> readings = new HashMap<>();

    Foreign(FunctionalFiles files) {
        this.files = files;
    }

    /** A function from the inputs to the last parameter. A primitive that ends the run has any result. */
    synchronized Reading of(Signature signature) {
        return readings.computeIfAbsent(signature, unread -> {
            List<Name> parameters = signature.parameters();
            List<Xtor.Field> fields = Lists.map(parameters, name -> new Xtor.Field(name.side(), name.type()));
            IntFunction<String> part =
                    i -> i == parameters.size() - 1 && parameters.get(i).side() == Side.CONSUMER
                            ? "its result"
                            : "its parameter `" + parameters.get(i).text() + "`";
            if (Builtin.of(signature).filter(row -> row.result().isEmpty()).isEmpty()) {
                return read(signature.typeParameters(), fields, part);
            }
            TypeVar any = new TypeVar("A", Discipline.VALUE);
            return read(List.of(any), Lists.append(fields, new Xtor.Field(Side.CONSUMER, any.applied())), part);
        });
    }

    /** A constructor is a function to its type, and a destructor one from its type and its inputs. */
    synchronized Reading of(Xtor xtor) {
        return readings.computeIfAbsent(xtor, unread -> {
            Connective owner = xtor.owner();
            if (!TypeTable.isFunctional(owner)) {
                return Reading.refused("it belongs to `" + owner + "`, which is no functional type");
            }
            if (!xtor.hidden().isEmpty()) {
                return Reading.refused("it hides the type `" + xtor.hidden().get(0) + "`");
            }
            Xtor.Field whole = new Xtor.Field(xtor.side().flip(), owner.applied(Types.variables(owner.parameters())));
            int first = xtor.side().pick(1, 0);
            List<Xtor.Field> fields =
                    xtor.side().pick(Lists.append(xtor.fields(), whole), Lists.concat(List.of(whole), xtor.fields()));
            return read(owner.parameters(), fields, i -> "its field " + (i + first));
        });
    }

    private Reading read(List<TypeVar> typeParameters, List<Xtor.Field> fields, IntFunction<String> part) {
        Map<TypeVar, Monotype> variables = new LinkedHashMap<>();
        for (TypeVar variable : typeParameters) {
            if (variable.kind() != Discipline.VALUE) {
                return Reading.refused("its type parameter `" + variable + "` does not stand for functional types");
            }
            variables.put(variable, solver.rigid());
        }
        if (fields.isEmpty() || Lists.last(fields).side() != Side.CONSUMER) {
            return Reading.refused("it does not end in an `out` for its result");
        }
        ReadBack reading = new ReadBack(variables);
        List<Place> places = new ArrayList<>();
        try {
            for (Xtor.Field input : Lists.withoutLast(fields)) {
                if (input.side() == Side.CONSUMER) {
                    return Reading.refused(part.apply(places.size()) + " is a consumer");
                }
                places.add(reading.place(input.type()));
            }
            Monotype type =
                    Monotypes.function(places, reading.result(Lists.last(fields).type()));
            Optional<Scheme> scheme = Optional.of(new Scheme(List.copyOf(variables.values()), type));
            return new Reading(scheme.filter(sound -> !reading.metError()), Optional.empty());
        } catch (ReadBack.Unreadable e) {
            return Reading.refused(
                    part.apply(places.size()) + " needs `" + e.getMessage() + "`, which is no functional type");
        }
    }

    /** Why a functional file cannot write a type. An abbreviation of a bare function stands for the function. */
    synchronized Optional<String> obstacleIn(Head head, TypeTarget declaration) {
        if (files.declare(declaration)) {
            return Optional.empty();
        }
        if (!(head instanceof Alias alias)) {
            return TypeTable.isFunctional(head) ? Optional.empty() : Optional.of("it is no functional type");
        }
        if (!(alias.body().kind() instanceof Discipline)) {
            return Optional.of("it is no functional type");
        }
        return readings.computeIfAbsent(
                        alias,
                        unread -> read(
                                alias.parameters(), List.of(new Xtor.Field(Side.CONSUMER, alias.body())), i -> "it"))
                .obstacle();
    }
}

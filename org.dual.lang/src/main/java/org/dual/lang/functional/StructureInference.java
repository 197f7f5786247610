package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.translate.Typed;
import org.dual.lang.functional.translate.TypedPattern;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Solver;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.DestructorCall;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LambdaParameter;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Sequence;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Checks what builds or asks a value: constructors, tuples, lists, lambdas, {@code cocase} and {@code #}. */
final class StructureInference {
    /** An xtor with the type that {@link Foreign} gives it, in one use. */
    record Instance(Xtor xtor, Monotype type) {
        List<Place> places() {
            return Monotypes.places(type);
        }

        Monotype result() {
            return Monotypes.result(type);
        }

        /** The places that a use writes. A destructor has its subject before them. */
        List<Place> inputs() {
            List<Place> places = places();
            return places.subList(xtor.side().pick(0, 1), places.size());
        }
    }

    private final BodyInference inference;

    StructureInference(BodyInference inference) {
        this.inference = inference;
    }

    /** Empty after an error, such as that the xtor belongs on the other side. */
    Optional<Instance> instance(XtorDeclaration declaration, EObject use, Side side) {
        if (declaration == null) {
            return Optional.empty();
        }
        FunctionalFiles files = inference.files;
        Xtor xtor = files.declare(declaration)
                ? inference.top.copy.declaring(declaration, use).xtors.get(declaration)
                : files.host.facts().xtor(declaration).orElse(null);
        if (xtor == null) {
            return Optional.empty();
        }
        if (xtor.side() != side) {
            inference.report.add(FunctionalErrors.wrongSide(use, xtor));
            return Optional.empty();
        }
        Foreign.Reading reading = files.foreign.of(xtor);
        reading.obstacle()
                .ifPresent(obstacle -> inference.report.add(FunctionalErrors.unusable(use, xtor.text(), obstacle)));
        Solver solver = inference.solver;
        return reading.scheme().map(scheme -> new Instance(xtor, solver.instantiate(scheme, solver.freshFor(scheme))));
    }

    /** The {@code Nil} in scope, or the {@code Cons}. */
    Optional<Instance> listCell(EObject brackets, boolean end) {
        List<EObject> found = FileScope.of(inference.top.copy.file).find(Namespace.XTORS, end ? "Nil" : "Cons");
        boolean fits = found.size() == 1
                && ((XtorDeclaration) found.get(0)).getFields().size() == (end ? 0 : 2);
        if (!fits && !inference.report.hasFailed()) {
            inference.report.add(FunctionalErrors.noList(brackets, inference.top.copy.file, found));
        }
        return fits ? instance((XtorDeclaration) found.get(0), brackets, Side.PRODUCER) : Optional.empty();
    }

    Typed construction(Construction syntax, Expectation expected) {
        if (syntax.getCoreXtor() != null || !syntax.getTypeArguments().isEmpty()) {
            return inference.refuse(
                    FunctionalErrors.foreignXtor(syntax, syntax.getCoreXtor()), syntax, List.of(), expected);
        }
        Instance instance = instance(syntax.getXtor(), syntax, Side.PRODUCER).orElse(null);
        if (instance == null) {
            return inference.giveUp(syntax, syntax.getArguments(), expected);
        }
        Target target = new Target(
                instance.xtor().text(),
                instance.type(),
                given -> new Typed.Build(syntax, instance.result(), instance.xtor(), given));
        return syntax.isApplied() || instance.places().isEmpty()
                ? inference.calls.call(syntax, target, syntax.getArguments(), expected)
                : inference.calls.asFunction(syntax, target, expected);
    }

    Typed selection(DestructorCall syntax, Expectation expected) {
        Instance instance = instance(syntax.getXtor(), syntax, Side.CONSUMER).orElse(null);
        if (instance == null) {
            return inference.giveUp(
                    syntax,
                    Lists.concat(Collections.singletonList(syntax.getSubject()), syntax.getArguments()),
                    expected);
        }
        Monotype owner = instance.places().get(0).type();
        Xtor xtor = instance.xtor();
        Typed subject = inference.check(
                syntax.getSubject(),
                new Expectation(owner, text -> "`" + xtor + "` is a destructor of `" + text.of(owner) + "`"));
        Target target = new Target(
                xtor.text(),
                Monotypes.function(instance.inputs(), instance.result()),
                given -> new Typed.Select(syntax, instance.result(), subject, xtor, given));
        return inference.calls.call(syntax, target, syntax.getArguments(), expected);
    }

    Typed tuple(Tuple syntax, Expectation expected) {
        if (syntax.isSquare()) {
            return list(syntax, expected);
        }
        if (syntax.getArguments().isEmpty()) {
            inference.expect(syntax, expected, Monotypes.UNIT);
            return new Typed.Build(syntax, Monotypes.UNIT, TypeTable.UNIT.xtor(0), List.of());
        }
        Typed pairs = pairs(syntax, 0, expected);
        inference.expect(syntax, expected, pairs.type());
        return pairs;
    }

    /* (a, b, c)   is   (a, (b, c)) */
    private Typed pairs(Tuple syntax, int from, Expectation expected) {
        List<Expression> parts = syntax.getArguments();
        List<Place> places = inference.openPlaces(2);
        Monotype type = Monotypes.pair(places.get(0), places.get(1));
        int left = parts.size() - from;
        boolean prepared = from > 0 || hasParts(expected.type, left);
        if (prepared) {
            inference.prepare(syntax, expected, type);
        }
        Typed first = inference.fill(
                parts.get(from), places.get(0), expected.part(places.get(0).type()));
        Expectation rest = expected.part(places.get(1).type());
        Typed second =
                left == 2 ? inference.fill(parts.get(from + 1), places.get(1), rest) : pairs(syntax, from + 1, rest);
        return new Typed.Build(syntax, type, TypeTable.PAIR.xtor(0), List.of(first, second));
    }

    /** Whether a type can be that of a tuple of so many parts. */
    static boolean hasParts(Monotype type, int count) {
        Monotype rest = type;
        for (int left = count; left > 1 && !rest.isOpen(); left--) {
            if (!Monotypes.isPair(rest)) {
                return false;
            }
            rest = Monotypes.places(rest).get(1).type();
        }
        return true;
    }

    /* [a, b]   is   Cons(a, Cons(b, Nil)) */
    private Typed list(Tuple syntax, Expectation expected) {
        List<Expression> written = syntax.getArguments();
        EcoreUtil2.typeSelect(written, Sequence.class).stream()
                .map(FunctionalErrors::sequenceInList)
                .forEach(inference.report::add);
        List<Instance> cells = cells(syntax, written.size()).orElse(null);
        if (cells == null) {
            return inference.giveUp(syntax, written, expected);
        }
        inference.prepare(syntax, expected, cells.get(0).result());
        List<Typed> elements = new ArrayList<>();
        Expectation each = null;
        for (Instance cell : Lists.withoutLast(cells)) {
            Place head = cell.places().get(0);
            if (each == null || each.type.find() != head.type().find()) {
                each = expected.part(head.type()).forEach("all elements of a list");
            }
            elements.add(inference.fill(written.get(elements.size()), head, each));
        }
        Typed list = new Typed.Build(
                syntax, Lists.last(cells).result(), Lists.last(cells).xtor(), List.of());
        for (int i = elements.size() - 1; i >= 0; i--) {
            list = new Typed.Build(syntax, cells.get(i).result(), cells.get(i).xtor(), List.of(elements.get(i), list));
        }
        inference.expect(syntax, expected, list.type());
        return list;
    }

    /** A {@code Cons} for each element and then a {@code Nil}, each of the type of the tail before it. */
    Optional<List<Instance>> cells(EObject brackets, int elements) {
        List<Instance> cells = new ArrayList<>();
        while (cells.size() <= elements) {
            Instance cell = listCell(brackets, cells.size() == elements).orElse(null);
            if (cell == null) {
                return Optional.empty();
            }
            if (!cells.isEmpty()) {
                Monotype tail = Lists.last(cells).places().get(1).type();
                Expectation.Reason reason = text -> "a list is made of the `Cons` and `Nil` in scope";
                inference.expect(brackets, new Expectation(tail, reason), cell.result());
            }
            cells.add(cell);
        }
        return Optional.of(cells);
    }

    Typed lambda(Lambda syntax, Expectation expected) {
        List<Place> places = Lists.map(syntax.getParameters(), parameter -> {
            WrittenTypes.Annotation annotation = inference.written.annotation(parameter.getType());
            return inference.openPlace(annotation.strategy(), inference.typeOf(annotation));
        });
        Monotype result = inference.solver.fresh();
        Monotype type = Monotypes.function(places, result);
        inference.prepare(syntax, expected, type);
        List<TypedPattern> parameters = new ArrayList<>();
        for (LambdaParameter parameter : syntax.getParameters()) {
            Place place = places.get(parameters.size());
            parameters.add(
                    inference.patterns.check(parameter.getPattern(), place.strategy(), expected.part(place.type())));
        }
        Typed body = inference.check(syntax.getBody(), expected.part(result));
        inference.expect(syntax, expected, type);
        return new Typed.Lambda(syntax, type, parameters, body);
    }

    Typed cocase(MatchExpression syntax, Expectation expected) {
        if (syntax.getClauses().isEmpty()) {
            boolean known = expected.type.former() instanceof Connective codata && codata.side() == Side.CONSUMER;
            return known
                    ? new Typed.Cocase(syntax, expected.type, List.of())
                    : inference.refuse(FunctionalErrors.emptyCocase(syntax), syntax, List.of(), expected);
        }
        Monotype type = inference.solver.fresh();
        Expectation owner = new Expectation(type, text -> "all destructors of a `cocase` belong to one type");
        List<Typed.Clause> clauses = Lists.map(syntax.getClauses(), clause -> {
            Optional<Instance> request = inference.patterns.destructor(clause);
            request.ifPresent(found -> inference.expect(
                    clause.getPattern(), owner, found.places().get(0).type()));
            inference.prepare(syntax, expected, type);
            TypedPattern pattern = inference.patterns.parts(clause.getPattern(), request);
            Monotype result = request.map(Instance::result).orElse(Monotype.WRONG);
            return inference.expressions.clause(
                    clause,
                    pattern,
                    new Expectation(
                            result, text -> "`" + request.orElseThrow().xtor() + "` gives `" + text.of(result) + "`"));
        });
        inference.expect(syntax, expected, type);
        return new Typed.Cocase(syntax, type, clauses);
    }
}

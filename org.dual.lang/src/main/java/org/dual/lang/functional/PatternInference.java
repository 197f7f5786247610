package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.translate.Holder;
import org.dual.lang.functional.translate.TypedPattern;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.hm.Monotype;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.sugar.Literals;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.LiteralPattern;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.StackPattern;
import org.dual.lang.syntax.TuplePattern;
import org.dual.lang.syntax.VariablePattern;

/** Checks patterns against the type of what they match, and binds their names. */
final class PatternInference {
    private final BodyInference inference;

    PatternInference(BodyInference inference) {
        this.inference = inference;
    }

    /** Against a value that has been evaluated. */
    TypedPattern check(PatternSyntax syntax, Expectation expected) {
        return check(syntax, Monotypes.strategy(Discipline.VALUE), expected);
    }

    /** Against a place of the given strategy. */
    TypedPattern check(PatternSyntax written, Monotype strategy, Expectation expected) {
        PatternSyntax syntax = Parentheses.strip(written);
        if (syntax instanceof VariablePattern named && named.getVariable() != null) {
            inference.note(syntax, expected.type);
            Holder holder = inference.holder(named.getVariable(), new Place(strategy, expected.type));
            return holder.text.equals(Name.WILDCARD) ? TypedPattern.ANY : new TypedPattern.Named(holder);
        } else if (syntax instanceof LiteralPattern literal && literal.getLiteral() != null) {
            Optional<Object> value = Literals.valueOf(literal.getLiteral(), inference.report::add);
            value.ifPresent(known -> inference.expect(syntax, expected, Monotype.of(Primitive.ofValue(known))));
            return value.<TypedPattern>map(TypedPattern.Equal::new).orElseGet(this::giveUp);
        } else if (syntax instanceof TuplePattern tuple) {
            return tuple.isSquare() ? list(tuple, expected) : tuple(tuple, expected);
        } else if (syntax instanceof ConstructionPattern construction) {
            Optional<StructureInference.Instance> instance = xtor(construction, Side.PRODUCER);
            instance.ifPresent(found -> inference.expect(syntax, expected, found.result()));
            return parts(construction, instance);
        } else if (syntax instanceof StackPattern) {
            inference.report.add(FunctionalErrors.foreign(syntax, "call stacks"));
        }
        return giveUp();
    }

    /** The destructor that a clause of a {@code cocase} answers. */
    Optional<StructureInference.Instance> destructor(MatchClause clause) {
        if (clause.getBody() == null && Parentheses.strip(clause.getPattern()) instanceof ConstructionPattern request) {
            return xtor(request, Side.CONSUMER);
        }
        if (inference.isNewMistake(List.of(clause.eContainer()))) {
            inference.report.add(FunctionalErrors.cocaseClause(clause));
        }
        return Optional.empty();
    }

    private Optional<StructureInference.Instance> xtor(ConstructionPattern syntax, Side side) {
        if (syntax.getCoreXtor() != null
                || syntax.getDiscipline() != null
                || !syntax.getHiddenTypes().isEmpty()) {
            inference.report.add(FunctionalErrors.foreignXtor(syntax, syntax.getCoreXtor()));
            return Optional.empty();
        }
        return inference.structures.instance(syntax.getXtor(), syntax, side).filter(instance -> {
            boolean fits = instance.inputs().size() == syntax.getParts().size();
            if (!fits) {
                inference.report.add(FunctionalErrors.patternArity(
                        syntax, instance.xtor(), instance.inputs().size()));
            }
            return fits;
        });
    }

    /** The pattern of an xtor, which is empty after an error. */
    TypedPattern parts(PatternSyntax written, Optional<StructureInference.Instance> instance) {
        if (instance.isEmpty()) {
            return giveUp();
        }
        Xtor xtor = instance.get().xtor();
        List<PatternSyntax> parts = ((ConstructionPattern) Parentheses.strip(written)).getParts();
        List<TypedPattern> checked = new ArrayList<>();
        for (Place place : instance.get().inputs()) {
            Expectation field =
                    new Expectation(place.type(), text -> "`" + xtor + "` has `" + text.of(place.type()) + "` there");
            checked.add(check(parts.get(checked.size()), place.strategy(), field));
        }
        return new TypedPattern.Built(xtor, checked);
    }

    private TypedPattern tuple(TuplePattern syntax, Expectation expected) {
        List<PatternSyntax> parts = syntax.getParts();
        if (parts.isEmpty()) {
            inference.expect(syntax, expected, Monotypes.UNIT);
            return new TypedPattern.Built(TypeTable.UNIT.xtor(0), List.of());
        }
        List<Place> places = new ArrayList<>(inference.openPlaces(parts.size()));
        Place whole = Lists.last(places);
        for (int i = parts.size() - 2; i >= 0; i--) {
            whole = inference.openPlace(Optional.empty(), Monotypes.pair(places.get(i), whole));
        }
        inference.expect(syntax, expected, whole.type());
        List<TypedPattern> checked = new ArrayList<>();
        for (Place place : places) {
            checked.add(check(parts.get(checked.size()), place.strategy(), expected.part(place.type())));
        }
        return nested(checked, i -> TypeTable.PAIR.xtor(0));
    }

    private TypedPattern list(TuplePattern syntax, Expectation expected) {
        List<StructureInference.Instance> cells =
                inference.structures.cells(syntax, syntax.getParts().size()).orElse(null);
        if (cells == null) {
            return giveUp();
        }
        inference.expect(syntax, expected, cells.get(0).result());
        List<TypedPattern> checked = new ArrayList<>();
        for (PatternSyntax element : syntax.getParts()) {
            Place head = cells.get(checked.size()).places().get(0);
            checked.add(check(element, head.strategy(), expected.part(head.type())));
        }
        checked.add(new TypedPattern.Built(Lists.last(cells).xtor(), List.of()));
        return nested(checked, i -> cells.get(i).xtor());
    }

    /** Each part with all those after it, under a constructor. */
    private static TypedPattern nested(List<TypedPattern> parts, IntFunction<Xtor> constructor) {
        TypedPattern pattern = Lists.last(parts);
        for (int i = parts.size() - 2; i >= 0; i--) {
            pattern = new TypedPattern.Built(constructor.apply(i), List.of(parts.get(i), pattern));
        }
        return pattern;
    }

    /** The names of a pattern with an error stay unbound, so that their uses are silent. */
    private TypedPattern giveUp() {
        inference.report.taint();
        return TypedPattern.ANY;
    }
}

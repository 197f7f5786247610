package org.dual.lang.functional;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.functional.translate.Callee;
import org.dual.lang.functional.translate.Holder;
import org.dual.lang.functional.translate.Typed;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.functional.types.TypeText;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Solver;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.Variable;
import org.dual.lang.typing.Report;
import org.eclipse.emf.ecore.EObject;

/** The state of inference inside one top-level definition. */
final class BodyInference {
    final GroupInference group;
    final FunctionalFiles files;
    final TopDefinition top;
    final Solver solver;
    final Report report;
    final WrittenTypes written;
    final DefinitionInference definitions = new DefinitionInference(this);
    final ExpressionInference expressions = new ExpressionInference(this);
    final CallInference calls;
    final PatternInference patterns = new PatternInference(this);
    final StructureInference structures = new StructureInference(this);

    private final Map<EObject, Holder> holders = new HashMap<>();
    private final Map<Hole, Monotype> holes = new LinkedHashMap<>();
    private final Set<Object> blamed = new HashSet<>();
    private final boolean noting;
    private boolean mismatched;

    BodyInference(GroupInference group, TopDefinition top) {
        this.group = group;
        this.files = group.files;
        this.top = top;
        this.solver = group.solver;
        this.report = top.report;
        this.written = new WrittenTypes(files, top.copy, report, top.variables);
        this.calls = new CallInference(this);
        this.noting = top.copy == files.copies.get(0);
    }

    Typed check(Expression syntax, Expectation expected) {
        return expressions.check(syntax, expected);
    }

    Typed infer(Expression syntax) {
        return check(syntax, Expectation.any(solver.fresh()));
    }

    /** Checks an expression that fills a place. It may name the strategy, as in {@code (e : need)}. */
    Typed fill(Expression syntax, Place place, Expectation expected) {
        if (noting && syntax != null) {
            files.notes.noteStrategy(syntax, place.strategy());
        }
        return Parentheses.strip(syntax) instanceof Tuple tuple && tuple.getType() != null
                ? expressions.annotated(tuple, Optional.of(place), expected)
                : check(syntax, expected);
    }

    /** A place whose strategy is the written one, or else left to unification. */
    Place openPlace(Optional<Discipline> strategy, Monotype type) {
        return new Place(
                strategy.map(Monotypes::strategy).orElseGet(() -> group.openStrategy(top.copy.strategy)), type);
    }

    List<Place> openPlaces(int count) {
        return Stream.generate(() -> openPlace(Optional.empty(), solver.fresh()))
                .limit(count)
                .toList();
    }

    Monotype typeOf(WrittenTypes.Annotation annotation) {
        return annotation.type().map(written::monotype).orElseGet(solver::fresh);
    }

    /** A variable that the source names. */
    Holder holder(Variable variable, Place place) {
        Holder holder =
                new Holder(Objects.toString(variable.getName(), Name.WILDCARD), place, definitions.depth(), true);
        if (variable.isOut()) {
            report.add(FunctionalErrors.foreign(variable, "consumers"));
        }
        bind(variable, holder);
        return holder;
    }

    void bind(Variable variable, Holder holder) {
        holders.put(variable, holder);
        note(variable, holder.place.type());
        if (noting) {
            files.notes.noteStrategy(variable, holder.place.strategy());
        }
    }

    /** A variable that sugar makes. */
    Holder made(String text, Place place) {
        return new Holder(text, place, definitions.depth(), false);
    }

    /** Empty for a name in a pattern that has an error. */
    Optional<Holder> use(Variable variable) {
        Optional<Holder> holder = Optional.ofNullable(holders.get(variable));
        holder.ifPresent(definitions::capture);
        return holder;
    }

    void note(EObject node, Monotype type) {
        if (noting) {
            files.notes.noteType(node, type);
        }
    }

    void note(DefDeclaration local, Callee callee) {
        if (noting) {
            files.notes.locals.put(local, callee);
        }
    }

    /** Tries early what {@link #expect} will ask, so that the parts of a node learn from its context. */
    void prepare(EObject node, Expectation expected, Monotype found) {
        solver.unify(expected.type, found, node);
    }

    /** Requires that an expression or a pattern of the found type fits where it stands. */
    void expect(EObject node, Expectation expected, Monotype found) {
        note(node, found);
        solver.unify(expected.type, found, node).ifPresent(clash -> {
            List<Object> suspects = List.of(expected);
            if (node instanceof Reference use && use.getTarget() instanceof Variable variable) {
                suspects = Lists.append(suspects, variable);
            }
            // Two wrong arguments of one call are most often one mistake, such as their order.
            if (node.eContainer() instanceof Reference call) {
                suspects = Lists.append(suspects, call);
            }
            mismatch(
                    () -> new TypeMismatch(this, node, expected, found).explain(clash),
                    suspects,
                    !clash.causes().isEmpty());
        });
    }

    /** After one mismatch, a type that was inferred may itself be the mistake, so only the others are told. */
    void mismatch(Supplier<Diagnostic> error, List<Object> suspects, boolean inferred) {
        if (isNewMistake(suspects) && !(inferred && mismatched)) {
            report.add(error.get());
        }
        report.taint();
        mismatched = true;
    }

    /** Whether no earlier error has involved one of these. */
    boolean isNewMistake(List<Object> suspects) {
        boolean fresh = Collections.disjoint(blamed, suspects);
        blamed.addAll(suspects);
        return fresh;
    }

    /** Stands in for an expression with an error, whose parts are checked for errors of their own. */
    Typed giveUp(EObject node, List<Expression> parts, Expectation expected) {
        report.taint();
        parts.forEach(part -> check(part, Expectation.any(Monotype.WRONG)));
        solver.unify(expected.type, Monotype.WRONG, node);
        return new Typed.Broken(node, Monotype.WRONG);
    }

    Typed refuse(Diagnostic error, EObject node, List<Expression> parts, Expectation expected) {
        report.add(error);
        return giveUp(node, parts, expected);
    }

    Typed hole(Hole hole, Expectation expected) {
        holes.put(hole, expected.type);
        note(hole, expected.type);
        return new Typed.Broken(hole, expected.type);
    }

    TypeText text() {
        return new TypeText(files.wording(top.copy), top.names, FunctionalErrors.LONGEST_TYPE);
    }

    /** Called when the types are as well known as they will be. */
    void finish() {
        definitions.nameVariables();
        holes.forEach((hole, wanted) -> report.add(FunctionalErrors.hole(hole, wanted, holders, text())));
    }
}

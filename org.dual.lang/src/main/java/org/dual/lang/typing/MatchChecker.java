package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.VariablePattern;
import org.dual.lang.transform.Patterns;

/** Checks {@code case} and {@code cocase}, and flattens their patterns, which also finds what they miss. */
final class MatchChecker {
    private static final int MOST_SHOWN = 4;

    /** A place in the patterns of one match. Without types, this is what keeps its xtors to one connective. */
    private static final class Column {
        private final Map<List<Object>, Column> parts = new HashMap<>();
        private XtorInstance first;
    }

    private final Inference inference;

    MatchChecker(Inference inference) {
        this.inference = inference;
    }

    /* For each xtor K[Y](A, out B) of F X:   c, with Y hidden, x : A[C/X] and k : B[C/X]
     * ----------------------------------------------------------------------------------
     *               { K[Y](x, k) => c, … } : F C, on the side opposite to K              */
    Supplier<Term> check(MatchExpression match, Side side, Type type) {
        Column column = new Column();
        List<Supplier<Pattern.Clause>> clauses = new ArrayList<>();
        for (MatchClause clause : match.getClauses()) {
            clauses.add(inference.inBranch(() -> {
                Supplier<Pattern> pattern = pattern(clause.getPattern(), side.flip(), type, column);
                Supplier<Command> body = inference.commands.check(clause.getBody());
                return () -> new Pattern.Clause(pattern.get(), body.get());
            }));
        }
        if (clauses.isEmpty()) {
            inference.byDefault(() -> emptyMatch(match, side, type));
        }
        Type own = inference.pragmas.untyped() && column.first != null ? column.first.type() : type;
        return () -> flatten(match, side, inference.closer.type(own), Lists.map(clauses, Supplier::get));
    }

    /** Nothing in an empty match tells its type, which is {@code 0} or {@code Top} unless something else does. */
    private void emptyMatch(MatchExpression match, Side side, Type type) {
        Type exposed = inference.solutions.expose(type);
        Head head = ((Type.Apply) exposed).head();
        boolean fits = head instanceof Connective connective && connective.side() != side;
        if (inference.pragmas.untyped() || head instanceof Erased) {
            if (OpenDiscipline.of(type) instanceof OpenDiscipline open) {
                inference.solutions.unifyKinds(open, side.flip().polarity());
            }
        } else if (!fits) {
            Type empty = inference.declarations.emptyTypes(side.flip()).stream()
                    .filter(candidate -> head instanceof Unknown && inference.unifier.couldUnify(type, candidate))
                    .findFirst()
                    .orElse(Core.empty(side.flip()).applied());
            inference.expect(match, side, type, empty);
        }
    }

    private Term flatten(MatchExpression match, Side side, Type type, List<Pattern.Clause> clauses) {
        if (clauses.isEmpty()
                && (inference.pragmas.untyped()
                        || Types.headOf(type, Erased.class).isPresent())) {
            return new Term.Match(side, Erased.of(type.kind()), List.of());
        }
        Patterns.Result result = Patterns.flatten(side, type, clauses, inference.owner, Spans.origin(match));
        inference.lifted.addAll(result.lifted());
        for (int index : result.unreachable()) {
            inference.report.add(new Diagnostic(
                            Code.UNREACHABLE,
                            Spans.of(match.getClauses().get(index).getPattern()),
                            "this branch is never reached")
                    .withHelp("the branches before it cover all that it matches; remove it or move it up"));
        }
        if (result.missing().isEmpty()) {
            return result.term();
        }
        inference.report.add(missing(match, result.missing()));
        return new Term.Match(side, type, List.of());
    }

    private static Diagnostic missing(MatchExpression match, List<String> patterns) {
        Span whole = Spans.of(match);
        int keyword = whole.start() + (match.isCocase() ? "cocase" : "case").length();
        String shown = patterns.stream()
                .limit(MOST_SHOWN)
                .map(pattern -> "`" + pattern + "`")
                .collect(Collectors.joining(", "));
        boolean first = match.getClauses().isEmpty();
        Span at = first
                ? new Span(whole.source(), whole.end() - 1, whole.end() - 1)
                : Spans.of(Lists.last(match.getClauses())).atEnd();
        String separator =
                first || at.line() == whole.line() ? " " : "\n" + indentation(Spans.of(Lists.last(match.getClauses())));
        String branches = patterns.stream()
                .map(pattern -> separator + pattern + " => <? || ?>")
                .collect(Collectors.joining(","));
        return new Diagnostic(
                        Code.MISSING_PATTERN,
                        new Span(whole.source(), whole.start(), keyword),
                        "this match has no branch for " + shown + (patterns.size() > MOST_SHOWN ? " and more" : ""))
                .withHelp("add `" + patterns.get(0) + " => …`")
                .withFix(Fix.replace("Add the missing branches", at, first ? branches + " " : "," + branches));
    }

    private static String indentation(Span span) {
        String before = span.source().text().substring(span.source().lineStart(span.line()), span.start());
        return before.substring(0, before.length() - before.stripLeading().length());
    }

    private Supplier<Pattern> pattern(PatternSyntax pattern, Side side, Type type, Column column) {
        inference.note(pattern, side, type);
        if (pattern instanceof VariablePattern variable) {
            Local local = inference.bind(variable.getVariable(), side, type);
            return () -> new Pattern.Bind(local.name(inference.closer));
        }
        if (Parentheses.only(pattern)) {
            return pattern(Parentheses.strip(pattern), side, type, column);
        }
        return XtorUse.of(pattern).map(form -> shape(form, side, type, column)).orElseGet(() -> inference.giveUp(type));
    }

    private Supplier<Pattern> shape(XtorUse<PatternSyntax> form, Side side, Type type, Column column) {
        XtorInstance shape = inference.shapes.of(form, type).orElse(null);
        List<TypeVar> hidden = shape == null
                ? null
                : inference.shapes.hiddenVariables(form, shape).orElse(null);
        if (hidden == null) {
            // The names of a broken pattern stay unbound, and their uses say nothing.
            return inference.giveUp(type);
        }
        if (shape.side() != side) {
            return inference.failOnce(column, TermErrors.wrongPattern(form.node(), shape.model()), type);
        }
        inference.expect(form.node(), side, type, shape.type());
        if (column.first == null) {
            column.first = shape;
        } else if (inference.pragmas.untyped()
                && !inference.unifier.attempt(
                        List.of(new Unifier.Equation(column.first.type(), shape.type(), conflict -> {})))) {
            return inference.fail(TermErrors.mixedPatterns(form.node(), column.first.model(), shape.model()), type);
        }
        List<Xtor.Field> fields = shape.fields(Types.variables(hidden));
        List<Supplier<Pattern>> parts = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Xtor.Field field = fields.get(i);
            Column inner = column.parts.computeIfAbsent(List.of(shape.model(), i), key -> new Column());
            parts.add(
                    form.isNestedAt(i)
                            ? shape(form.rest(), field.side(), field.type(), inner)
                            : pattern(form.parts().get(i), field.side(), field.type(), inner));
        }
        Closer closer = inference.closer;
        return () -> new Pattern.Shape(
                shape.xtor(closer), Lists.map(hidden, closer::variable), Lists.map(parts, Supplier::get));
    }
}

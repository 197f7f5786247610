package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.CaseExpression;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The error of a match that does not cover every case, in the notation that the match was written in. */
public final class MissingBranches {
    private static final int MOST_SHOWN = 4;

    private MissingBranches() {}

    public static Diagnostic unreachable(EObject pattern) {
        return new Diagnostic(Code.UNREACHABLE, Spans.of(pattern), "this branch is never reached")
                .withHelp("the branches before it cover all that it matches; remove it or move it up");
    }

    public static Diagnostic of(EObject match, List<Pattern> missing, Facts facts) {
        if (match instanceof Lambda) {
            return new Diagnostic(
                            Code.MISSING_PATTERN,
                            Spans.of(match, SyntaxPackage.eINSTANCE.getLambda_Parameters()),
                            "this function does not cover " + listed(Lists.map(missing, MissingBranches::inputs)))
                    .withHelp("give the parameter a name, and match it with `case`");
        }
        if (match instanceof LetCommand || match instanceof LetExpression) {
            return new Diagnostic(
                            Code.MISSING_PATTERN,
                            Spans.of(match, match.eClass().getEStructuralFeature("pattern")),
                            "this pattern does not cover " + listed(Lists.map(missing, Printer::pattern)))
                    .withHelp("a `let` takes a pattern that always matches; use `case`, with a branch for each");
        }
        List<MatchClause> clauses = EcoreUtil2.typeSelect(match.eContents(), MatchClause.class);
        boolean equations = match instanceof MatchExpression
                && (Headers.pragmasOf(match).functional()
                        || clauses.stream().anyMatch(clause -> clause.getResult() != null));
        List<String> patterns = new ArrayList<>();
        List<String> branches = new ArrayList<>();
        NewBranches writer = new NewBranches(match, facts);
        for (Pattern pattern : missing) {
            Optional<Pattern> shorter = equations ? withoutResult(pattern) : Optional.empty();
            patterns.add(writer.written(shorter.orElse(pattern)));
            branches.add(
                    shorter.isPresent() || match instanceof CaseExpression
                            ? Lists.last(patterns) + (shorter.isPresent() ? " = ?" : " => ?")
                            : writer.command(pattern));
        }
        Span whole = Spans.of(match);
        int keyword = (match instanceof MatchExpression written && written.isCocase() ? "cocase" : "case").length();
        Diagnostic error = new Diagnostic(
                        Code.MISSING_PATTERN,
                        new Span(whole.source(), whole.start(), whole.start() + keyword),
                        "this match has no branch for " + listed(patterns))
                .withHelp("add `" + patterns.get(0) + (branches.get(0).endsWith(" = ?") ? " = …`" : " => …`"))
                .withFix(added(whole, clauses, branches));
        return clauses.stream().anyMatch(clause -> clause.getGuard() != null)
                ? error.withHelp("a branch with a guard covers nothing, as the guard may be false")
                : error;
    }

    private static String listed(List<String> patterns) {
        return patterns.stream()
                        .limit(MOST_SHOWN)
                        .map(pattern -> "`" + pattern + "`")
                        .collect(Collectors.joining(", "))
                + (patterns.size() > MOST_SHOWN ? " and more" : "");
    }

    /** The parameters of a function, from its call stack. */
    private static String inputs(Pattern stack) {
        List<String> inputs = new ArrayList<>();
        for (Pattern rest = stack;
                rest instanceof Pattern.Shape shape && shape.xtor().owner() == Core.FUNCTION;
                rest = shape.parts().get(1)) {
            inputs.add(Printer.pattern(shape.parts().get(0)));
        }
        return String.join(", ", inputs);
    }

    /** The pattern before {@code =}, if its last field is a result. */
    private static Optional<Pattern> withoutResult(Pattern pattern) {
        return pattern instanceof Pattern.Shape shape
                        && !shape.parts().isEmpty()
                        && Character.isLetter(shape.xtor().text().charAt(0))
                        && Lists.last(shape.parts()) instanceof Pattern.Bind last
                        && last.name().side() == Side.CONSUMER
                ? Optional.of(new Pattern.Shape(shape.xtor(), shape.hidden(), Lists.withoutLast(shape.parts())))
                : Optional.empty();
    }

    private static Fix added(Span whole, List<MatchClause> clauses, List<String> branches) {
        boolean first = clauses.isEmpty();
        Span at = first
                ? new Span(whole.source(), whole.end() - 1, whole.end() - 1)
                : Spans.of(Lists.last(clauses)).atEnd();
        String separator = first || at.line() == whole.line() ? " " : "\n" + indentation(Spans.of(Lists.last(clauses)));
        String text = branches.stream().map(branch -> separator + branch).collect(Collectors.joining(","));
        boolean spaced = Character.isWhitespace(whole.source().text().charAt(at.start() - 1));
        return Fix.replace("Add the missing branches", at, first ? (spaced ? text.strip() : text) + " " : "," + text);
    }

    private static String indentation(Span span) {
        String before = span.source().text().substring(span.source().lineStart(span.line()), span.start());
        return before.substring(0, before.length() - before.stripLeading().length());
    }
}

package org.dual.lang.sugar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LiteralPattern;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.StackPattern;
import org.dual.lang.syntax.VariablePattern;
import org.eclipse.emf.ecore.EObject;

/** Expands matches, their patterns, and functions. */
final class MatchSugar {
    private final Expander expander;

    /** The match whose pattern is being expanded. Its branches are on the wrong side for one reason. */
    private EObject current;

    MatchSugar(Expander expander) {
        this.expander = expander;
    }

    Expr expand(MatchExpression match, Side side) {
        return new Expr.Match(
                Site.written(match),
                side,
                Lists.map(
                        match.getClauses(),
                        clause -> clause.getResult() == null
                                ? clause(clause, side.flip(), written -> expander.command(written.getBody()))
                                : equation(clause, side.flip())));
    }

    /** The consumer in {@code case v { … }}. */
    Expr cases(Site site, List<MatchClause> clauses, Function<MatchClause, Cmd> body) {
        return new Expr.Match(site, Side.CONSUMER, Lists.map(clauses, clause -> clause(clause, Side.PRODUCER, body)));
    }

    /** {@code \p, q => v} is {@code cocase { p . q . unwrap(k) => <v || k> }}. */
    Expr lambda(Lambda lambda) {
        List<Pat> inputs = Lists.map(lambda.getParameters(), parameter -> {
            Pat pattern = pattern(parameter.getPattern(), Side.PRODUCER);
            return parameter.getType() == null
                    ? pattern
                    : new Pat.Annotated(Site.partOf(parameter), pattern, Constraint.of(parameter.getType()));
        });
        return function(lambda, inputs, false, k -> expander.commands.give(lambda.getBody(), k));
    }

    /** A function of some parameters. One that is not of kind {@code +} is taken as {@code wrap(x)}. */
    static Expr etaExpanded(Expression alone, List<Name> parameters, BiFunction<List<Expr>, Binder, Cmd> body) {
        Site site = Site.partOf(alone);
        List<Pat> patterns = new ArrayList<>();
        List<Expr> inputs = new ArrayList<>();
        for (Name parameter : parameters) {
            Binder binder = Binder.made(parameter.text().equals(Name.WILDCARD) ? "x" : parameter.text(), Side.PRODUCER);
            Pat name = new Pat.Bind(site, binder);
            boolean shifted = parameter.type().kind() instanceof Discipline own && own != Discipline.VALUE;
            patterns.add(shifted ? new Pat.Shape(site, XtorUse.WRAP, List.of(name)) : name);
            inputs.add(new Expr.Use(site, binder));
        }
        return function(alone, patterns, true, k -> body.apply(inputs, k));
    }

    private static Expr function(Expression node, List<Pat> inputs, boolean selfEvident, Function<Binder, Cmd> body) {
        Site site = Site.partOf(node);
        Binder result = Binder.fresh(Side.CONSUMER);
        Pat stack = new Pat.Shape(site, XtorUse.UNWRAP, List.of(new Pat.Bind(site, result)));
        for (int i = inputs.size() - 1; i >= 0; i--) {
            stack = new Pat.Shape(site, XtorUse.STACK, List.of(inputs.get(i), stack));
        }
        Pat.Clause clause = new Pat.Clause(stack, Optional.empty(), body.apply(result));
        return new Expr.Annotated(
                Site.written(node),
                new Expr.Match(site, Side.PRODUCER, List.of(clause)),
                new Constraint.Callable(inputs.size(), selfEvident));
    }

    Pat pattern(PatternSyntax pattern, Side side) {
        current = pattern;
        return pattern(pattern, side, Optional.empty());
    }

    private Pat.Clause clause(MatchClause clause, Side side, Function<MatchClause, Cmd> body) {
        current = clause.eContainer();
        Pat pattern = pattern(clause.getPattern(), side, Optional.empty());
        return new Pat.Clause(pattern, guard(clause), body.apply(clause));
    }

    /** {@code D(x) = v} is {@code D(x, k) => <v || k>}. */
    private Pat.Clause equation(MatchClause clause, Side side) {
        current = clause.eContainer();
        Binder result = Binder.fresh(Side.CONSUMER);
        Pat pattern = pattern(clause.getPattern(), side, Optional.of(result));
        Cmd body = pattern instanceof Pat.Broken
                ? new Cmd.Broken(expander.loosely(List.of(clause.getResult())))
                : expander.commands.give(clause.getResult(), result);
        return new Pat.Clause(pattern, guard(clause), body);
    }

    private Optional<Expr> guard(MatchClause clause) {
        return Optional.ofNullable(clause.getGuard()).map(expander.terms::producer);
    }

    /** The result, if there is one, is bound in the last field of the pattern's last xtor. */
    private Pat pattern(PatternSyntax syntax, Side side, Optional<Binder> result) {
        PatternSyntax pattern = Parentheses.strip(syntax);
        Site site = Site.written(pattern);
        if (pattern == null) {
            return new Pat.Broken(site);
        }
        if (result.isPresent() && !(pattern instanceof ConstructionPattern || pattern instanceof StackPattern)) {
            return refuse(pattern, FormErrors.noResult(pattern));
        }
        if (pattern instanceof VariablePattern variable) {
            return new Pat.Bind(site, expander.bind(variable.getVariable(), side));
        }
        if (pattern instanceof LiteralPattern literal) {
            return side == Side.PRODUCER ? constant(literal) : refuse(pattern, FormErrors.literalConsumer(literal));
        }
        WrittenXtor<PatternSyntax> written = WrittenXtor.of(pattern, expander.declared);
        if (written.isSquare() && side == Side.PRODUCER) {
            return expander.structures
                    .listXtors(pattern, error -> expander.reportOnce(WrittenXtor.ListXtors.class, error))
                    .map(xtors -> written.asList(
                            xtors,
                            Lists.map(written.parts(), part -> pattern(part, side, Optional.empty())),
                            Pat.Shape::new))
                    .orElse(new Pat.Broken(site));
        }
        return written.xtor().isEmpty() ? new Pat.Broken(site) : shape(written, side, result);
    }

    private Pat shape(WrittenXtor<PatternSyntax> written, Side side, Optional<Binder> result) {
        Xtor model = written.xtor().orElseThrow().model();
        boolean oneShort = result.isPresent() && !(written.node() instanceof StackPattern);
        Optional<Diagnostic> arity = oneShort
                ? FormErrors.unlessOneShort(written)
                : Optional.of(written)
                        .filter(form -> form.arity() != model.fields().size())
                        .map(form -> FormErrors.xtorArity(form, 0));
        if (arity.isPresent()) {
            expander.report(arity.get());
            return new Pat.Broken(Site.written(written.node()));
        }
        if (model.side() != side) {
            return refuse(written.node(), FormErrors.wrongPattern(written.node(), model));
        }
        List<Pat> parts = new ArrayList<>();
        for (PatternSyntax part : written.parts()) {
            Optional<Binder> passed = result.filter(binder -> !oneShort && parts.size() == 1);
            parts.add(pattern(part, written.sideAt(parts.size()), passed));
            if (passed.isPresent() && Lists.last(parts) instanceof Pat.Broken broken) {
                return broken;
            }
        }
        if (oneShort) {
            parts.add(new Pat.Bind(Site.partOf(written.node()), result.get()));
        }
        return written.join(parts, Pat.Shape::new);
    }

    private Pat constant(LiteralPattern pattern) {
        Site site = Site.written(pattern);
        return Literals.valueOf(pattern.getLiteral(), expander::report)
                .<Pat>map(value -> new Pat.Constant(site, new Term.Literal(value)))
                .orElse(new Pat.Broken(site));
    }

    private Pat refuse(EObject pattern, Diagnostic error) {
        expander.reportOnce(current, error);
        return new Pat.Broken(Site.written(pattern));
    }
}

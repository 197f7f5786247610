package org.dual.lang.sugar;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.scoping.Headers;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.CaseCommand;
import org.dual.lang.syntax.CaseExpression;
import org.dual.lang.syntax.CommandSyntax;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.IfCommand;
import org.dual.lang.syntax.IfExpression;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.Sequence;
import org.dual.lang.syntax.UnaryOperation;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;

/** Expands commands, and the expressions that are a command with a cut at each leaf. */
final class CommandSugar {
    private static final Constraint STRICT = new Constraint.Written(null, Discipline.VALUE);
    private static final Constraint BOOL = new Constraint.Exactly(Primitive.BOOL.applied());

    private final Expander expander;

    CommandSugar(Expander expander) {
        this.expander = expander;
    }

    Cmd expand(CommandSyntax command) {
        if (command == null) {
            return new Cmd.Broken(List.of());
        } else if (command instanceof CutCommand cut) {
            return cut(cut);
        } else if (command instanceof CallCommand call) {
            return expander.calls.command(call);
        } else if (command instanceof LetCommand let) {
            return let(let, let.getVariable(), let.getPattern(), let.getValue(), () -> expand(let.getBody()));
        } else if (command instanceof IfCommand test) {
            return new Cmd.If(
                    Site.written(test),
                    producer(test.getCondition()),
                    expand(test.getWhenTrue()),
                    expand(test.getWhenFalse()));
        }
        CaseCommand match = (CaseCommand) command;
        return inspect(match, match.getSubject(), match.getClauses(), clause -> expand(clause.getBody()));
    }

    /** {@code mu k. c}, or its dual. */
    static Expr returning(EObject node, Side side, Function<Binder, Cmd> body) {
        Binder context = Binder.fresh(side.flip());
        return new Expr.Mu(Site.written(node), context, body.apply(context));
    }

    /** {@code <x || k>}, or its dual. */
    Cmd give(Expression term, Binder context) {
        return give(expander.terms.expand(term, context.side().flip()), context);
    }

    static Cmd give(Expr term, Binder context) {
        Site site = Site.partOf(term.site().node());
        return new Cmd.Cut(site, new Expr.Use(site, context), term, new Constraint.Like(context), Optional.empty());
    }

    /** {@code if b then x else y} is {@code mu k. if b then <x || k> else <y || k>}. */
    Expr conditional(IfExpression test, Side side) {
        return returning(
                test,
                side,
                k -> new Cmd.If(
                        Site.partOf(test),
                        producer(test.getCondition()),
                        give(test.getWhenTrue(), k),
                        give(test.getWhenFalse(), k)));
    }

    Expr let(LetExpression let, Side side) {
        if (let.getDefinition() != null) {
            return expander.refuse(FormErrors.localDefinition(let.getDefinition()), let, side, List.of());
        }
        return returning(
                let,
                side,
                k -> let(let, let.getVariable(), let.getPattern(), let.getValue(), () -> give(let.getBody(), k)));
    }

    Expr inspect(CaseExpression match, Side side) {
        return returning(
                match,
                side,
                k -> inspect(match, match.getSubject(), match.getClauses(), clause -> give(clause.getResult(), k)));
    }

    /** {@code v; x} is {@code let _ : + = v in x}. */
    Expr sequence(Sequence sequence, Side side) {
        Site site = Site.partOf(sequence.getFirst());
        return returning(
                sequence,
                side,
                k -> new Cmd.Cut(
                        site,
                        producer(sequence.getFirst()),
                        ignoring(site, give(sequence.getNext(), k)),
                        STRICT,
                        Optional.empty()));
    }

    /** {@code mu~ _. c}. */
    static Expr ignoring(Site site, Cmd next) {
        return new Expr.Mu(site, Binder.made(Name.WILDCARD, Side.PRODUCER), next);
    }

    /** {@code a && b} is {@code if a then b else false}, and {@code a || b} is {@code if a then true else b}. */
    Expr logic(Operation operation) {
        boolean and = operation.getOperator() == Operator.AND;
        Expr condition = producer(operation.getLeft());
        Expr right = producer(operation.getRight());
        Expr settled = truth(operation, !and);
        return choice(operation, condition, and ? right : settled, and ? settled : right);
    }

    /** {@code !a} is {@code if a then false else true}. */
    Expr not(UnaryOperation not) {
        return choice(not, producer(not.getOperand()), truth(not, false), truth(not, true));
    }

    private static Expr choice(Expression node, Expr condition, Expr whenTrue, Expr whenFalse) {
        Expr test = returning(
                node,
                Side.PRODUCER,
                k -> new Cmd.If(Site.partOf(node), condition, give(whenTrue, k), give(whenFalse, k)));
        return new Expr.Annotated(Site.written(node), test, BOOL);
    }

    private static Expr truth(EObject node, boolean value) {
        return new Expr.Constant(Site.partOf(node), new Term.Literal(value));
    }

    private Cmd cut(CutCommand cut) {
        Expression left = cut.getProducer();
        Expression right = cut.getConsumer();
        boolean swapped = expander.terms.sideOf(left).orElse(null) == Side.CONSUMER
                && expander.terms.sideOf(right).orElse(null) == Side.PRODUCER;
        if (swapped) {
            expander.report(FormErrors.swapped(cut));
        }
        Expr one = expander.terms.expand(left, swapped ? Side.CONSUMER : Side.PRODUCER);
        Expr other = expander.terms.expand(right, one.side().flip());
        boolean leftFirst = certainty(one) > certainty(other);
        Discipline discipline = cut.getDiscipline() == null ? null : Headers.discipline(cut.getDiscipline());
        return new Cmd.Cut(
                Site.written(cut),
                leftFirst ? one : other,
                leftFirst ? other : one,
                new Constraint.Written(cut.getType(), discipline),
                Optional.of(cut));
    }

    /** How much a term says about its type. */
    private static int certainty(Expr term) {
        if (term instanceof Expr.Use) {
            return 4;
        } else if (term.site().node() instanceof Abstraction || term instanceof Expr.Wanted) {
            return 0;
        } else if (term instanceof Expr.Match || term.site().node() instanceof Lambda) {
            return 1;
        }
        return term instanceof Expr.Structure ? 2 : 3;
    }

    /** {@code let x = v in c} is {@code <v || mu~ x. c>}, and {@code let p = v in c} is {@code <v || case { p => c }>}. */
    private Cmd let(EObject let, Variable variable, PatternSyntax pattern, Expression value, Supplier<Cmd> body) {
        Site site = Site.partOf(let);
        if (variable == null && pattern == null) {
            return new Cmd.Broken(List.of());
        }
        if (variable == null) {
            Expr subject = producer(value);
            Pat matched = expander.matches.pattern(pattern, Side.PRODUCER);
            Expr match =
                    new Expr.Match(site, Side.CONSUMER, List.of(new Pat.Clause(matched, Optional.empty(), body.get())));
            return new Cmd.Cut(site, subject, match, Constraint.NONE, Optional.ofNullable(value));
        }
        Side side = variable.isOut() ? Side.CONSUMER : Side.PRODUCER;
        Expr named = expander.terms.expand(value, side);
        Expr rest = new Expr.Mu(site, expander.bind(variable, side), body.get());
        return new Cmd.Cut(site, named, rest, Constraint.of(variable.getType()), Optional.of(variable));
    }

    /** {@code case v { p => c }} is {@code <v || case { p => c }>}. */
    private Cmd inspect(EObject node, Expression subject, List<MatchClause> clauses, Function<MatchClause, Cmd> body) {
        Site site = Site.partOf(node);
        return new Cmd.Cut(
                site,
                producer(subject),
                expander.matches.cases(site, clauses, body),
                Constraint.NONE,
                Optional.ofNullable(subject));
    }

    private Expr producer(Expression term) {
        return expander.terms.expand(term, Side.PRODUCER);
    }
}

package org.dual.lang.sugar;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.CaseExpression;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.DestructorCall;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.FunctionCall;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.IfExpression;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Sequence;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.UnaryOperation;

/** Expands producers and consumers for the side that their place wants. */
final class TermSugar {
    private final Expander expander;

    TermSugar(Expander expander) {
        this.expander = expander;
    }

    Expr expand(Expression written, Side side) {
        Expression term = Parentheses.strip(written);
        if (fits(term, side)) {
            return onItsSide(term, side);
        }
        expander.report(FormErrors.wrongSide(term, side, expander.declared));
        Expr own = expander.structures
                .partsOf(term)
                .map(parts -> expander.broken(term, side.flip(), parts))
                .orElseGet(() -> onItsSide(term, side.flip()));
        if (term instanceof Reference reference) {
            expander.distrust(reference.getTarget());
        }
        return new Expr.Broken(Site.written(term), side, List.of(own));
    }

    /** The side that a term has by its form. Empty for one that serves on both, and after an error. */
    Optional<Side> sideOf(Expression written) {
        Expression term = Parentheses.strip(written);
        if (term instanceof Reference reference) {
            return expander.calls.sideOf(reference);
        } else if (term instanceof Abstraction abstraction) {
            return Optional.of(abstraction.isConsumer() ? Side.CONSUMER : Side.PRODUCER);
        } else if (term instanceof MatchExpression match) {
            return Optional.of(match.isCocase() ? Side.PRODUCER : Side.CONSUMER);
        } else if (term instanceof Tuple tuple && tuple.getType() != null) {
            return sideOf(tuple.getArguments().get(0));
        } else if (term instanceof Construction || term instanceof Tuple || term instanceof CallStack) {
            return expander.structures.sideOf(term);
        }
        boolean either = term == null
                || term instanceof Hole
                || term instanceof IfExpression
                || term instanceof LetExpression
                || term instanceof CaseExpression
                || term instanceof Sequence;
        return either ? Optional.empty() : Optional.of(Side.PRODUCER);
    }

    /** Square brackets as a producer are a list, and an annotation leaves the side to what it holds. */
    private boolean fits(Expression term, Side side) {
        return (term instanceof Tuple tuple && (tuple.isSquare() ? side == Side.PRODUCER : tuple.getType() != null))
                || sideOf(term).orElse(side) == side;
    }

    private Expr onItsSide(Expression term, Side side) {
        if (term instanceof Reference reference) {
            return expander.calls.reference(reference, side);
        } else if (term instanceof Operation operation) {
            return operation.getOperator() == Operator.AND || operation.getOperator() == Operator.OR
                    ? expander.commands.logic(operation)
                    : CallSugar.operation(operation, producer(operation.getLeft()), producer(operation.getRight()));
        } else if (Literals.is(term)) {
            return constant(term, Literals.valueOf(term, expander::report));
        } else if (term instanceof Tuple tuple && tuple.getType() != null) {
            return annotated(tuple, side);
        } else if (term instanceof Construction || term instanceof Tuple || term instanceof CallStack) {
            return expander.structures.expand(term, side);
        } else if (term instanceof Abstraction abstraction) {
            Binder binder = expander.bind(abstraction.getVariable(), side.flip());
            return new Expr.Mu(Site.written(term), binder, expander.command(abstraction.getBody()));
        } else if (term instanceof MatchExpression match) {
            return expander.matches.expand(match, side);
        } else if (term instanceof Hole) {
            return new Expr.Wanted(Site.written(term), side);
        }
        return term == null ? expander.broken(null, side, List.of()) : directStyle(term, side);
    }

    private Expr directStyle(Expression term, Side side) {
        if (term instanceof IfExpression test) {
            return expander.commands.conditional(test, side);
        } else if (term instanceof LetExpression let) {
            return expander.commands.let(let, side);
        } else if (term instanceof CaseExpression match) {
            return expander.commands.inspect(match, side);
        } else if (term instanceof Sequence sequence) {
            return expander.commands.sequence(sequence, side);
        } else if (term instanceof Lambda lambda) {
            return expander.matches.lambda(lambda);
        } else if (term instanceof FunctionCall call) {
            return expander.calls.function(call);
        } else if (term instanceof DestructorCall call) {
            return expander.structures.destructorCall(call);
        } else if (term instanceof UnaryOperation unary) {
            return unary.getOperator() == Operator.NOT
                    ? expander.commands.not(unary)
                    : CallSugar.builtIn(unary, Builtin.NEGATE, List.of(producer(unary.getOperand())));
        }
        throw new IllegalStateException("no expansion of " + term.eClass().getName());
    }

    private Expr annotated(Tuple tuple, Side side) {
        if (tuple.getArguments().size() > 1) {
            return expander.refuse(FormErrors.annotatedPart(tuple), tuple, side, tuple.getArguments());
        }
        return new Expr.Annotated(
                Site.written(tuple), expand(tuple.getArguments().get(0), side), Constraint.of(tuple.getType()));
    }

    Expr constant(Expression literal, Optional<Object> value) {
        return value.isPresent()
                ? new Expr.Constant(Site.written(literal), new Term.Literal(value.get()))
                : expander.broken(literal, Side.PRODUCER, List.of());
    }

    Expr producer(Expression term) {
        return expand(term, Side.PRODUCER);
    }
}

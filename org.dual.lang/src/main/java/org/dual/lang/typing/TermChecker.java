package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.BoolLiteral;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.IntLiteral;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.StringLiteral;
import org.dual.lang.syntax.Variable;

/** Checks producers and consumers against the side and the type that their place wants. */
final class TermChecker {
    private final Inference inference;

    TermChecker(Inference inference) {
        this.inference = inference;
    }

    Supplier<Term> check(Expression term, Side side, Type type) {
        Side own = sideOf(term).orElse(side);
        if (own != side) {
            inference.report.add(TermErrors.wrongSide(term, side));
            inference.giveUp(type);
            if (term instanceof Reference reference) {
                inference.local(reference.getTarget()).ifPresent(inference::distrust);
            }
        }
        Optional<XtorUse<Expression>> misplaced = own == side ? Optional.empty() : XtorUse.of(term);
        if (misplaced.isPresent()) {
            checkLoosely(misplaced.get().parts());
            return inference.giveUp(type);
        }
        Type wanted = own == side ? type : Wrong.TYPE;
        inference.note(term, own, wanted);
        Supplier<Term> built = checkOnItsSide(term, own, wanted);
        return inference.pragmas.core() ? () -> inference.remember(term, built.get()) : built;
    }

    /** Checks the parts of a term whose own error has been reported. */
    void checkLoosely(List<Expression> terms) {
        terms.forEach(term -> check(term, sideOf(term).orElse(Side.PRODUCER), Wrong.TYPE));
    }

    /** The side that a term has by its form; empty for a hole, and after an error. */
    Optional<Side> sideOf(Expression term) {
        Expression bare = Parentheses.strip(term);
        if (bare instanceof Reference reference && reference.getTarget() instanceof Variable variable) {
            return inference.local(variable).filter(inference::trusts).map(local -> local.side);
        } else if (bare instanceof Reference reference) {
            return inference.calls.sideOf(reference);
        } else if (bare instanceof Abstraction abstraction) {
            return Optional.of(abstraction.isConsumer() ? Side.CONSUMER : Side.PRODUCER);
        } else if (bare instanceof MatchExpression match) {
            return Optional.of(match.isCocase() ? Side.PRODUCER : Side.CONSUMER);
        }
        Optional<XtorUse<Expression>> form = XtorUse.of(bare);
        if (form.isPresent()) {
            return inference.shapes.sideOf(form.get());
        }
        return bare == null || bare instanceof Hole ? Optional.empty() : Optional.of(Side.PRODUCER);
    }

    private Supplier<Term> checkOnItsSide(Expression term, Side side, Type type) {
        Expression bare = Parentheses.strip(term);
        if (bare != term) {
            return check(bare, side, type);
        } else if (term instanceof Reference reference && reference.getTarget() instanceof Variable) {
            return variable(reference, side, type);
        } else if (term instanceof Reference reference) {
            return inference.calls.expression(reference, type);
        } else if (term instanceof Operation operation) {
            return inference.calls.operation(operation, type);
        } else if (term instanceof Abstraction abstraction) {
            return abstraction(abstraction, side, type);
        } else if (term instanceof MatchExpression match) {
            return inference.matches.check(match, side, type);
        } else if (term instanceof Hole hole) {
            inference.report.taint();
            inference.atEnd(() -> inference.report.add(TermErrors.hole(hole, inference.declarations.facts)));
            return inference.giveUp(Wrong.TYPE);
        }
        return XtorUse.of(term).map(form -> structure(form, type)).orElseGet(() -> literal(term, type));
    }

    private Supplier<Term> variable(Reference reference, Side side, Type type) {
        Local local = inference.local(reference.getTarget()).orElse(null);
        if (local == null) {
            return inference.giveUp(type);
        }
        if (reference.isApplied() || !reference.getTypeArguments().isEmpty()) {
            checkLoosely(reference.getArguments());
            return inference.fail(TermErrors.notCallable(reference), type);
        }
        inference.note(reference, local.side, local.type);
        inference.expect(reference, side, type, local.type);
        return () -> local.name(inference.closer);
    }

    /*  c, with k : A a consumer         c, with x : A a producer
     * --------------------------      ----------------------------
     *   mu k. c : A produces            mu~ x. c : A consumes      */
    private Supplier<Term> abstraction(Abstraction abstraction, Side side, Type type) {
        Local binder = inference.bind(abstraction.getVariable(), side.flip(), type);
        Supplier<Command> body = inference.commands.check(abstraction.getBody());
        return () -> new Term.Mu(binder.name(inference.closer), body.get());
    }

    /* K[Y](A, out B) is an xtor of F X     v : A[C/X, D/Y]     e : B[C/X, D/Y]
     * -------------------------------------------------------------------------
     *                           K[D](v, e) : F C                                */
    private Supplier<Term> structure(XtorUse<Expression> form, Type type) {
        XtorInstance shape = inference.shapes.of(form, type).orElse(null);
        List<Type> hidden = shape == null
                ? null
                : inference.shapes.hiddenArguments(form, shape).orElse(null);
        if (hidden == null) {
            checkLoosely(form.parts());
            return inference.giveUp(type);
        }
        inference.expect(form.node(), shape.side(), type, shape.type());
        List<Xtor.Field> fields = shape.fields(hidden);
        List<Supplier<Term>> arguments = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Xtor.Field field = fields.get(i);
            arguments.add(
                    form.isNestedAt(i)
                            ? structure(form.rest(), field.type())
                            : check(form.parts().get(i), field.side(), field.type()));
        }
        Closer closer = inference.closer;
        Type own = inference.pragmas.untyped() ? shape.type() : type;
        return () -> new Term.Structure(
                shape.xtor(closer),
                closer.type(own),
                Lists.map(hidden, closer::type),
                Lists.map(arguments, Supplier::get));
    }

    private Supplier<Term> literal(Expression term, Type type) {
        Object value = term instanceof StringLiteral string
                ? string.getValue()
                : term instanceof BoolLiteral bool ? bool.isValue() : null;
        if (term instanceof IntLiteral number && number.getDigits() != null) {
            try {
                value = Long.parseLong((number.isNegative() ? "-" : "") + number.getDigits());
            } catch (NumberFormatException e) {
                inference.report.add(
                        new Diagnostic(Code.BAD_LITERAL, Spans.of(term), "this number does not fit in 64 bits")
                                .withHelp("an `Int` is between " + Long.MIN_VALUE + " and " + Long.MAX_VALUE));
            }
        }
        if (value == null) {
            return inference.giveUp(type);
        }
        Term literal = new Term.Literal(value);
        inference.expect(term, Side.PRODUCER, type, literal.type());
        return () -> literal;
    }
}

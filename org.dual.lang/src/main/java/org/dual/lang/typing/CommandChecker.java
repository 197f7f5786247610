package org.dual.lang.typing;

import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Headers;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.CommandSyntax;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.IfCommand;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.Variable;

/** Checks commands. */
final class CommandChecker {
    private final Inference inference;

    CommandChecker(Inference inference) {
        this.inference = inference;
    }

    Supplier<Command> check(CommandSyntax command) {
        if (command instanceof CutCommand cut) {
            return cut(cut);
        } else if (command instanceof LetCommand let) {
            return let(let);
        } else if (command instanceof IfCommand test) {
            return conditional(test);
        }
        return command instanceof CallCommand call ? inference.calls.command(call) : inference.giveUp(Wrong.TYPE);
    }

    /* v : A     e : A     A : S
     * -------------------------
     *       <v | A : S | e>      */
    private Supplier<Command> cut(CutCommand cut) {
        Kind discipline = cut.getDiscipline() == null ? null : Headers.discipline(cut.getDiscipline());
        Type type = cut.getType() == null
                ? inference.unknown(discipline == null ? new OpenDiscipline() : discipline)
                : discipline == null
                        ? inference.reader.readProper(cut.getType())
                        : inference.reader.read(cut.getType(), discipline);
        inference.note(cut, Side.PRODUCER, type);
        inference.mustDecide(cut, type.kind());
        Expression left = cut.getProducer();
        Expression right = cut.getConsumer();
        boolean swapped = inference.terms.sideOf(left).orElse(null) == Side.CONSUMER
                && inference.terms.sideOf(right).orElse(null) == Side.PRODUCER;
        if (swapped) {
            inference.report.add(TermErrors.swapped(cut));
        }
        Side leftSide = swapped ? Side.CONSUMER : Side.PRODUCER;
        boolean leftFirst = certainty(left) > certainty(right);
        Supplier<Term> first =
                inference.terms.check(leftFirst ? left : right, leftFirst ? leftSide : leftSide.flip(), type);
        Supplier<Term> second =
                inference.terms.check(leftFirst ? right : left, leftFirst ? leftSide.flip() : leftSide, type);
        return () -> {
            Term producer = (leftFirst ? first : second).get();
            return new Command.Cut(producer, (leftFirst ? second : first).get(), Spans.origin(cut));
        };
    }

    /** The side that says more about the type goes first, so that an error lands on the other. */
    private static int certainty(Expression term) {
        if (term instanceof Reference reference && reference.getTarget() instanceof Variable) {
            return 4;
        } else if (term instanceof Abstraction || term instanceof Hole) {
            return 0;
        } else if (term instanceof MatchExpression) {
            return 1;
        }
        return term instanceof Construction || term instanceof Tuple || term instanceof CallStack ? 2 : 3;
    }

    private Supplier<Command> let(LetCommand let) {
        Variable variable = let.getVariable();
        if (variable == null) {
            return inference.giveUp(Wrong.TYPE);
        }
        Side side = variable.isOut() ? Side.CONSUMER : Side.PRODUCER;
        Type type = variable.getType() instanceof Sign sign
                ? inference.unknown(Headers.discipline(sign))
                : variable.getType() == null
                        ? inference.unknown(new OpenDiscipline())
                        : inference.reader.readProper(variable.getType());
        inference.mustDecide(variable, type.kind());
        Supplier<Term> value = inference.terms.check(let.getValue(), side, type);
        Local local = inference.bind(variable, side, type);
        Supplier<Command> body = check(let.getBody());
        return () -> Command.Cut.let(local.name(inference.closer), value.get(), body.get(), Spans.origin(let));
    }

    private Supplier<Command> conditional(IfCommand test) {
        Supplier<Term> condition = inference.terms.check(test.getCondition(), Side.PRODUCER, Primitive.BOOL.applied());
        Supplier<Command> whenTrue = check(test.getWhenTrue());
        Supplier<Command> whenFalse = check(test.getWhenFalse());
        return () -> new Command.If(condition.get(), whenTrue.get(), whenFalse.get(), Spans.origin(test));
    }
}

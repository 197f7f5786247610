package org.dual.lang.ide.services;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.ide.text.Keywords;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LambdaParameter;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.StackPattern;
import org.dual.lang.syntax.TuplePattern;
import org.dual.lang.syntax.UnaryOperation;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Facts;
import org.dual.lang.typing.Typing;
import org.eclipse.emf.ecore.EObject;

/** Tells sides from the syntax alone, for where there are no types: after an error, and under {@code pragma lambdamu}. */
public final class Sides {
    private Sides() {}

    public static Side of(Variable variable, Facts facts) {
        return facts.typing(variable).map(Typing::side).orElseGet(() -> written(variable));
    }

    /** The side that an expression or a pattern must have where it stands. */
    public static Optional<Side> byPosition(EObject node) {
        EObject parent = node.eContainer();
        if (parent instanceof CutCommand cut) {
            return Optional.of(consumerIf(cut.getConsumer() == node));
        }
        if (parent instanceof CallStack stack) {
            return Optional.of(consumerIf(stack.getRest() == node));
        }
        if (parent instanceof StackPattern stack) {
            return Optional.of(consumerIf(stack.getRest() == node));
        }
        if (parent instanceof LetCommand let) {
            return Optional.of(
                    consumerIf(let.getVariable() != null && let.getVariable().isOut()));
        }
        if (parent instanceof MatchClause clause
                && (node == clause.getPattern() || parent.eContainer() instanceof MatchExpression)) {
            return Optional.of(consumerIf(node == clause.getPattern()
                    && parent.eContainer() instanceof MatchExpression match
                    && match.isCocase()));
        }
        if (parent instanceof Operation
                || parent instanceof UnaryOperation
                || parent instanceof Lambda
                || parent instanceof LambdaParameter) {
            return Optional.of(Side.PRODUCER);
        }
        if (parent instanceof TuplePattern tuple) {
            return tuple.isSquare() ? byPosition(tuple) : Optional.of(Side.PRODUCER);
        }
        if (parent instanceof ConstructionPattern pattern) {
            return ofField(
                    pattern.getXtor(), pattern.getCoreXtor(), pattern.getParts().indexOf(node));
        }
        if (parent instanceof Construction structure) {
            return ofField(
                    structure.getXtor(),
                    structure.getCoreXtor(),
                    structure.getArguments().indexOf(node));
        }
        if (parent instanceof Reference call && call.getTarget() instanceof DefDeclaration callee) {
            return nth(callee.getParameters(), call.getArguments().indexOf(node))
                    .map(Sides::written);
        }
        return Optional.empty();
    }

    private static Side written(Variable variable) {
        if (variable.eContainer() instanceof Abstraction abstraction) {
            return consumerIf(!abstraction.isConsumer());
        }
        if (variable.eContainer() instanceof VariablePattern pattern) {
            return byPosition(pattern).orElse(Side.PRODUCER);
        }
        return consumerIf(variable.isOut());
    }

    private static Optional<Side> ofField(XtorDeclaration declared, String core, int index) {
        if (core != null) {
            return nth(Keywords.CORE_XTORS.get(core).fields(), index).map(Xtor.Field::side);
        }
        return Optional.ofNullable(declared)
                .flatMap(xtor -> nth(xtor.getFields(), index))
                .map(field -> consumerIf(field.isOut()));
    }

    private static <T> Optional<T> nth(List<T> list, int index) {
        return 0 <= index && index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
    }

    private static Side consumerIf(boolean condition) {
        return condition ? Side.CONSUMER : Side.PRODUCER;
    }
}

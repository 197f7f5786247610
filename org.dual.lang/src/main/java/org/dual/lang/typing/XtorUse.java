package org.dual.lang.typing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.StackPattern;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.TuplePattern;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/**
 * A structure or a pattern as it is written, whichever of its notations it uses.
 *
 * @param declared the xtor, if the user declared it
 * @param core otherwise its name in {@link Core} or {@link Family}; null if the reference is not linked
 * @param brackets what stands in {@code [ ]} after the xtor
 */
record XtorUse<P>(
        EObject node, XtorDeclaration declared, String core, List<? extends EObject> brackets, List<P> parts) {
    static Optional<XtorUse<Expression>> of(Expression term) {
        if (term instanceof Construction built) {
            return Optional.of(new XtorUse<>(
                    term, built.getXtor(), built.getCoreXtor(), built.getTypeArguments(), built.getArguments()));
        } else if (term instanceof CallStack stack) {
            return Optional.of(stack(term, stack.getArgument(), stack.getRest()));
        }
        return term instanceof Tuple tuple
                ? Optional.of(tuple(term, tuple.isSquare(), tuple.getArguments()))
                : Optional.empty();
    }

    static Optional<XtorUse<PatternSyntax>> of(PatternSyntax pattern) {
        if (pattern instanceof ConstructionPattern built) {
            List<? extends EObject> brackets =
                    built.getDiscipline() == null ? built.getHiddenTypes() : List.of(built.getDiscipline());
            return Optional.of(
                    new XtorUse<>(pattern, built.getXtor(), built.getCoreXtor(), brackets, built.getParts()));
        } else if (pattern instanceof StackPattern stack) {
            return Optional.of(stack(pattern, stack.getArgument(), stack.getRest()));
        }
        return pattern instanceof TuplePattern tuple
                ? Optional.of(tuple(pattern, tuple.isSquare(), tuple.getParts()))
                : Optional.empty();
    }

    private static <P> XtorUse<P> stack(EObject node, P argument, P rest) {
        return new XtorUse<>(node, null, Core.FUNCTION.xtor(0).text(), List.of(), Arrays.asList(argument, rest));
    }

    private static <P> XtorUse<P> tuple(EObject node, boolean square, List<P> parts) {
        Side side = square ? Side.CONSUMER : Side.PRODUCER;
        return new XtorUse<>(
                node,
                null,
                (parts.isEmpty() ? Core.unit(side) : Core.product(side)).xtor(0).text(),
                List.of(),
                parts);
    }

    boolean isTuple() {
        return node instanceof Tuple || node instanceof TuplePattern;
    }

    /** How many fields it fills. A long tuple is a pair. */
    int arity() {
        return isTuple() ? Math.min(2, parts.size()) : parts.size();
    }

    /** Whether a field holds the {@link #rest} of a long tuple. */
    boolean isNestedAt(int field) {
        return field == 1 && isTuple() && parts.size() > 2;
    }

    XtorUse<P> rest() {
        return new XtorUse<>(node, null, core, List.of(), parts.subList(1, parts.size()));
    }
}

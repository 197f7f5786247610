package org.dual.lang.sugar;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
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
 * @param xtor empty if the reference is not linked, or its declaration has an error
 */
record WrittenXtor<P>(EObject node, Optional<XtorUse> xtor, List<P> parts) {
    /** The constructors that {@code [a, b]} means as a producer. */
    record ListXtors(XtorUse nil, XtorUse cons) {}

    static WrittenXtor<Expression> of(Expression term, Declared declared) {
        if (term instanceof Construction built) {
            return new WrittenXtor<>(
                    term,
                    named(term, built.getXtor(), built.getCoreXtor(), built.getTypeArguments(), declared),
                    built.getArguments());
        } else if (term instanceof CallStack stack) {
            return stack(term, stack.getArgument(), stack.getRest());
        }
        return tuple(term, ((Tuple) term).isSquare(), ((Tuple) term).getArguments());
    }

    static WrittenXtor<PatternSyntax> of(PatternSyntax pattern, Declared declared) {
        if (pattern instanceof ConstructionPattern built) {
            List<? extends EObject> brackets =
                    built.getDiscipline() == null ? built.getHiddenTypes() : List.of(built.getDiscipline());
            return new WrittenXtor<>(
                    pattern,
                    named(pattern, built.getXtor(), built.getCoreXtor(), brackets, declared),
                    built.getParts());
        } else if (pattern instanceof StackPattern stack) {
            return stack(pattern, stack.getArgument(), stack.getRest());
        }
        return tuple(pattern, ((TuplePattern) pattern).isSquare(), ((TuplePattern) pattern).getParts());
    }

    private static Optional<XtorUse> named(
            EObject node, XtorDeclaration linked, String core, List<? extends EObject> brackets, Declared declared) {
        Optional<Xtor> model = core == null ? declared.xtor(linked, node) : Optional.ofNullable(XtorUse.core(core));
        return model.map(found -> new XtorUse(found, brackets));
    }

    private static <P> WrittenXtor<P> stack(EObject node, P argument, P rest) {
        return new WrittenXtor<>(node, Optional.of(XtorUse.STACK), Arrays.asList(argument, rest));
    }

    private static <P> WrittenXtor<P> tuple(EObject node, boolean square, List<P> parts) {
        Side side = square ? Side.CONSUMER : Side.PRODUCER;
        Connective connective = parts.isEmpty() ? Core.unit(side) : Core.product(side);
        return new WrittenXtor<>(node, Optional.of(XtorUse.of(connective.xtor(0))), parts);
    }

    boolean isTuple() {
        return node instanceof Tuple || node instanceof TuplePattern;
    }

    boolean isSquare() {
        return node instanceof Tuple tuple
                ? tuple.isSquare()
                : node instanceof TuplePattern pattern && pattern.isSquare();
    }

    /** How many fields it fills. A long tuple is a pair. */
    int arity() {
        return isTuple() ? Math.min(2, parts.size()) : parts.size();
    }

    /** The side of a part. */
    Side sideAt(int index) {
        List<Xtor.Field> fields = xtor.orElseThrow().model().fields();
        return fields.get(isTuple() ? 0 : index).side();
    }

    /** Joins the expanded parts, so that {@code (a, b, c)} is {@code (a, (b, c))}. */
    <T> T join(List<T> expanded, Joiner<T> joiner) {
        boolean nested = isTuple() && expanded.size() > 2;
        return nested
                ? chain(xtor.orElseThrow(), Lists.withoutLast(expanded), Lists.last(expanded), joiner)
                : joiner.join(Site.written(node), xtor.orElseThrow(), expanded);
    }

    /** {@code [a, b]} is {@code Cons(a, Cons(b, Nil))}. */
    <T> T asList(ListXtors list, List<T> expanded, Joiner<T> joiner) {
        Site last = expanded.isEmpty() ? Site.written(node) : Site.partOf(node);
        return chain(list.cons(), expanded, joiner.join(last, list.nil(), List.of()), joiner);
    }

    private <T> T chain(XtorUse link, List<T> heads, T end, Joiner<T> joiner) {
        T rest = end;
        for (int i = heads.size() - 1; i >= 0; i--) {
            rest = joiner.join(i == 0 ? Site.written(node) : Site.partOf(node), link, List.of(heads.get(i), rest));
        }
        return rest;
    }

    /** Makes a structure or a pattern. */
    interface Joiner<T> {
        T join(Site site, XtorUse xtor, List<T> parts);
    }
}

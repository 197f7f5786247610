package org.dual.lang.parsing;

import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.TuplePattern;
import org.eclipse.emf.ecore.EObject;

/** {@code (a)} is {@code a}. The grammar reads it as a tuple of one part, in terms and in patterns. */
public final class Parentheses {
    private Parentheses() {}

    public static boolean only(EObject node) {
        return (node instanceof Tuple term
                        && !term.isSquare()
                        && term.getType() == null
                        && term.getArguments().size() == 1)
                || (node instanceof TuplePattern pattern
                        && !pattern.isSquare()
                        && pattern.getParts().size() == 1);
    }

    public static Expression strip(Expression term) {
        return (Expression) inside(term);
    }

    public static PatternSyntax strip(PatternSyntax pattern) {
        return (PatternSyntax) inside(pattern);
    }

    /** A node with all the parentheses around it. */
    public static EObject outermost(EObject node) {
        EObject whole = node;
        while (only(whole.eContainer())) {
            whole = whole.eContainer();
        }
        return whole;
    }

    public static EObject inside(EObject node) {
        EObject bare = node;
        while (only(bare)) {
            bare = bare.eContents().get(0);
        }
        return bare;
    }
}

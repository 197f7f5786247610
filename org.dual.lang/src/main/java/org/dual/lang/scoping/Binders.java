package org.dual.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.AliasDeclaration;
import org.dual.lang.syntax.BindingType;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LawDeclaration;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/** Which syntax binds which variables and type variables. */
public final class Binders {
    private Binders() {}

    /** What a node binds in those of its children that it {@link #governs}. */
    public static List<? extends EObject> of(EObject node) {
        if (node instanceof Abstraction abstraction) {
            return ifPresent(abstraction.getVariable());
        } else if (node instanceof LetCommand let) {
            return let.getPattern() == null ? ifPresent(let.getVariable()) : boundBy(let.getPattern());
        } else if (node instanceof LetExpression let) {
            return let.getPattern() == null
                    ? ifPresent(let.getVariable() == null ? let.getDefinition() : let.getVariable())
                    : boundBy(let.getPattern());
        } else if (node instanceof MatchClause clause) {
            return boundBy(clause.getPattern());
        } else if (node instanceof Lambda lambda) {
            List<EObject> binders = new ArrayList<>();
            lambda.getParameters().forEach(parameter -> collect(parameter.getPattern(), binders));
            return binders;
        } else if (node instanceof BindingType binding) {
            return ifPresent(binding.getVariable());
        } else if (node instanceof DefDeclaration definition) {
            return Lists.concat(definition.getTypeParameters(), definition.getParameters());
        } else if (node instanceof LawDeclaration law) {
            return Lists.concat(law.getTypeParameters(), law.getParameters());
        } else if (node instanceof IsoDeclaration iso) {
            return iso.getTypeParameters();
        } else if (node instanceof DataDeclaration data) {
            return data.getTypeParameters();
        } else if (node instanceof AliasDeclaration alias) {
            return alias.getTypeParameters();
        }
        return node instanceof XtorDeclaration xtor ? xtor.getTypeParameters() : List.of();
    }

    public static boolean governs(EObject node, EObject child) {
        return child != ungoverned(node);
    }

    /** The value of a {@code let}, which is not recursive; null for any other node. */
    static EObject ungoverned(EObject node) {
        if (node instanceof LetCommand let) {
            return let.getValue();
        }
        return node instanceof LetExpression let ? let.getValue() : null;
    }

    private static List<EObject> boundBy(PatternSyntax pattern) {
        List<EObject> binders = new ArrayList<>();
        collect(pattern, binders);
        return binders;
    }

    private static List<EObject> ifPresent(EObject binder) {
        return binder == null ? List.of() : List.of(binder);
    }

    private static void collect(EObject pattern, List<EObject> binders) {
        if (pattern instanceof Variable || pattern instanceof TypeVariable) {
            binders.add(pattern);
        } else if (pattern != null) {
            for (EObject part : pattern.eContents()) {
                collect(part, binders);
            }
        }
    }
}

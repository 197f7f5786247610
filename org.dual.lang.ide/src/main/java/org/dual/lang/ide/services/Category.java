package org.dual.lang.ide.services;

import org.dual.lang.syntax.AliasDeclaration;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.LawDeclaration;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;

/** What an outline item or a proposal is. Editors choose an icon by it. */
public enum Category {
    DATA,
    CODATA,
    ALIAS,
    CONSTRUCTOR,
    DESTRUCTOR,
    DEFINITION,
    LAW,
    ISO,
    PRODUCER,
    CONSUMER,
    TYPE_VARIABLE,
    KEYWORD,
    SKELETON,
    SYMBOL,
    FILE;

    /** The category of a declaration or a binder. */
    public static Category of(EObject declaration, Facts facts) {
        if (declaration instanceof DataDeclaration data) {
            return data.isCodata() ? CODATA : DATA;
        }
        if (declaration instanceof XtorDeclaration xtor) {
            return of(xtor.eContainer(), facts) == CODATA ? DESTRUCTOR : CONSTRUCTOR;
        }
        if (declaration instanceof Variable variable) {
            return Sides.of(variable, facts).pick(PRODUCER, CONSUMER);
        }
        if (declaration instanceof AliasDeclaration) {
            return ALIAS;
        }
        if (declaration instanceof Import) {
            return FILE;
        }
        if (declaration instanceof TypeVariable) {
            return TYPE_VARIABLE;
        }
        return declaration instanceof DefDeclaration ? DEFINITION : declaration instanceof LawDeclaration ? LAW : ISO;
    }
}

package org.dual.lang.scoping;

import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.ValueTarget;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** The three kinds of name. Variables, covariables and definitions share one. */
public enum Namespace {
    TYPES("type"),
    XTORS("constructor or destructor"),
    VALUES("name");

    private final String noun;

    Namespace(String noun) {
        this.noun = noun;
    }

    /** Of a declaration or a binder. */
    public static Namespace of(EObject declaration) {
        if (declaration instanceof XtorDeclaration) {
            return XTORS;
        }
        return declaration instanceof TypeTarget ? TYPES : VALUES;
    }

    public static Namespace referredToBy(EReference reference) {
        Class<?> target = reference.getEReferenceType().getInstanceClass();
        return target == ValueTarget.class ? VALUES : target == TypeTarget.class ? TYPES : XTORS;
    }

    public String noun() {
        return noun;
    }
}

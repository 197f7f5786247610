package org.dual.lang.sugar;

import java.util.Optional;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/** What the names in a body refer to. An answer is empty where the declaration or the link has an error. */
public interface Declared {
    Optional<Signature> callee(Reference reference);

    /** The xtor that a structure or a pattern means by the declaration that it is linked to. */
    Optional<Xtor> xtor(XtorDeclaration declaration, EObject use);
}

package org.dual.lang.sugar;

import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Origin;
import org.eclipse.emf.ecore.EObject;

/** The syntax that a node of the tree came from. It is null where a syntax error has lost it. */
public record Site(EObject node, Role role) {
    /** How the node stands to that syntax, which decides what an error may say of it. */
    public enum Role {
        /** It is what the user wrote there. */
        WRITTEN,
        /** It is one of the parts that the sugar there means. */
        PART,
        /** It is what the syntax is cut against, so a mismatch is told from the other side. */
        OPPOSITE,
        /** It is the function of a call. */
        CALLEE
    }

    static Site written(EObject node) {
        return new Site(node, Role.WRITTEN);
    }

    static Site partOf(EObject node) {
        return new Site(node, Role.PART);
    }

    static Site opposite(EObject node) {
        return new Site(node, Role.OPPOSITE);
    }

    public Origin origin() {
        return Spans.origin(node);
    }
}

package org.dual.lang.api;

import java.util.Optional;
import org.dual.lang.source.Diagnostic;
import org.eclipse.emf.ecore.EObject;

/** An error or a warning. */
public final class Problem {
    private final Diagnostic diagnostic;
    private final Optional<EObject> element;

    Problem(Diagnostic diagnostic, Optional<EObject> element) {
        this.diagnostic = diagnostic;
        this.element = element;
    }

    /** The element that is at fault, if the problem lies in a model that was given to {@link Dual#checkModel}. */
    public Optional<EObject> element() {
        return element;
    }

    /** The file as it was named, or {@code std:NAME}. */
    public String file() {
        return diagnostic.span().source().name();
    }

    /** From 1. */
    public int line() {
        return diagnostic.span().line();
    }

    /** From 1, in code points. */
    public int column() {
        return diagnostic.span().column();
    }

    /** The stable code, such as {@code E401}. */
    public String code() {
        return diagnostic.code().id();
    }

    public boolean isError() {
        return diagnostic.isError();
    }

    public String message() {
        return diagnostic.message();
    }

    /** As the command prints it, with the source line and the help. */
    @Override
    public String toString() {
        return diagnostic.render();
    }
}

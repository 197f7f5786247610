package org.dual.lang.parsing;

import org.dual.lang.source.Diagnostic;

/** A diagnostic in the form that an EMF resource lists. */
final class ResourceError implements org.eclipse.xtext.diagnostics.Diagnostic {
    private final Diagnostic diagnostic;

    ResourceError(Diagnostic diagnostic) {
        this.diagnostic = diagnostic;
    }

    @Override
    public String getMessage() {
        return diagnostic.message();
    }

    @Override
    public String getLocation() {
        return diagnostic.span().source().name();
    }

    @Override
    public int getLine() {
        return diagnostic.span().line();
    }

    @Override
    public int getColumn() {
        return diagnostic.span().column();
    }

    @Override
    public int getLineEnd() {
        return diagnostic.span().atEnd().line();
    }

    @Override
    public int getColumnEnd() {
        return diagnostic.span().atEnd().column();
    }

    @Override
    public int getOffset() {
        return diagnostic.span().start();
    }

    @Override
    public int getLength() {
        return diagnostic.span().end() - diagnostic.span().start();
    }
}

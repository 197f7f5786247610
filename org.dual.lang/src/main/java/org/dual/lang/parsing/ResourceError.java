package org.dual.lang.parsing;

import org.dual.lang.source.Diagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;

/** A syntax error in the form that an Xtext resource lists. */
final class ResourceError extends XtextSyntaxDiagnostic {
    private final Diagnostic diagnostic;

    ResourceError(Diagnostic diagnostic, INode root) {
        super(root);
        this.diagnostic = diagnostic;
    }

    @Override
    public String getCode() {
        return diagnostic.code().id();
    }

    @Override
    public String[] getData() {
        return diagnostic.help().toArray(String[]::new);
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

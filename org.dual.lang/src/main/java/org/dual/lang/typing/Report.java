package org.dual.lang.typing;

import java.util.List;
import org.dual.lang.parsing.Damage;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.SourceFile;

/** The diagnostics of one declaration. Those of a declaration with a syntax error would only echo it. */
public final class Report {
    private final List<Diagnostic> all;
    private final boolean muted;
    private boolean failed;

    public Report(Declaration declaration, List<Diagnostic> all) {
        SourceFile file = (SourceFile) declaration.eContainer();
        this.all = all;
        this.muted = Damage.of(file).isBroken(declaration);
        this.failed = muted || FileScope.of(file).isUnlinked(declaration);
    }

    public void add(Diagnostic diagnostic) {
        failed |= diagnostic.isError();
        if (!muted) {
            all.add(diagnostic);
        }
    }

    /** Notes that the declaration uses something whose error stands elsewhere. */
    public void taint() {
        failed = true;
    }

    public void taint(boolean condition) {
        failed |= condition;
    }

    public boolean hasFailed() {
        return failed;
    }
}

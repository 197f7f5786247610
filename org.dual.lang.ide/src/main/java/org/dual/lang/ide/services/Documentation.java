package org.dual.lang.ide.services;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.text.CommentRuns;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/** Finds the comments that document declarations. One instance reads each file once. */
public final class Documentation {
    private final IdentityHashMap<Source, Map<Integer, String>> bySource = new IdentityHashMap<>();

    /** The doc comment or the line comments directly above a declaration, a constructor or a destructor. */
    public Optional<String> of(EObject declaration) {
        if (!(declaration instanceof org.dual.lang.syntax.Declaration || declaration instanceof XtorDeclaration)) {
            return Optional.empty();
        }
        Span span = Spans.of(declaration);
        return Optional.ofNullable(
                bySource.computeIfAbsent(span.source(), source -> CommentRuns.documentation(source.text()))
                        .get(span.start()));
    }
}

package org.dual.lang.ide.services;

import java.util.Optional;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Span;
import org.eclipse.emf.ecore.EObject;

/** Leads from a name to its declaration, and from an import to its file. */
public final class Navigation {
    private Navigation() {}

    public static Optional<Link> declaration(Snapshot snapshot, int offset) {
        return DeepStack.call(() -> snapshot.occurrenceAt(offset)
                .flatMap(name ->
                        name.declaration().flatMap(Navigation::open).map(target -> new Link(name.extent(), target))));
    }

    /** The place of a declaration's name, in a file that exists. */
    static Optional<Place> open(EObject declaration) {
        return LibraryCopies.provide(Spans.sourceOf(declaration)).map(file -> placeOf(declaration));
    }

    /** The place of a declaration's name. It identifies the declaration across analyses. */
    static Place placeOf(EObject declaration) {
        Span name = Spans.name(declaration);
        return new Place(LibraryCopies.fileOf(name.source()), name.start(), name.end());
    }
}

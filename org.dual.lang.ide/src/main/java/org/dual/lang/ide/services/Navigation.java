package org.dual.lang.ide.services;

import java.util.Optional;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Span;

/** Leads from a name to its declaration, and from an import to its file. */
public final class Navigation {
    private Navigation() {}

    public static Optional<Link> declaration(Snapshot snapshot, int offset) {
        return DeepStack.call(() -> snapshot.occurrenceAt(offset)
                .flatMap(
                        name -> name.declaration().flatMap(declaration -> link(name.extent(), Spans.name(declaration))))
                .or(() -> importedFile(snapshot, offset)));
    }

    private static Optional<Link> importedFile(Snapshot snapshot, int offset) {
        return FileScope.of(snapshot.analysis().syntax()).imports().entrySet().stream()
                .flatMap(imported -> Nodes.token(imported.getKey(), "path")
                        .filter(path -> path.touches(offset))
                        .flatMap(path -> link(path, new Span(Spans.sourceOf(imported.getValue()), 0, 0)))
                        .stream())
                .findFirst();
    }

    private static Optional<Link> link(Extent origin, Span target) {
        return Place.of(target).map(place -> new Link(origin, place));
    }
}

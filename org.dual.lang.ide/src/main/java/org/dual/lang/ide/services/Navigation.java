package org.dual.lang.ide.services;

import java.util.Optional;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;

/** Leads from a name to its declaration, and from an import to its file. */
public final class Navigation {
    private Navigation() {}

    public static Optional<Link> declaration(Snapshot snapshot, int offset) {
        return DeepStack.call(() -> snapshot.occurrenceAt(offset)
                .flatMap(name -> target(name, snapshot).flatMap(target -> link(name.extent(), target)))
                .or(() -> importedFile(snapshot, offset)));
    }

    /** A qualifier leads to its import, and from there to the file. */
    private static Optional<Span> target(Occurrence name, Snapshot snapshot) {
        if (name.node() instanceof Import statement) {
            return Optional.ofNullable(
                            FileScope.of(snapshot.analysis().syntax()).imports().get(statement))
                    .map(Navigation::startOf);
        }
        return name.statement().map(EObject.class::cast).or(name::declaration).map(Nodes::nameSpan);
    }

    private static Span startOf(SourceFile file) {
        return new Span(Spans.sourceOf(file), 0, 0);
    }

    private static Optional<Link> importedFile(Snapshot snapshot, int offset) {
        return FileScope.of(snapshot.analysis().syntax()).imports().entrySet().stream()
                .flatMap(imported -> Nodes.token(imported.getKey(), "path")
                        .filter(path -> path.touches(offset))
                        .flatMap(path -> link(path, startOf(imported.getValue())))
                        .stream())
                .findFirst();
    }

    private static Optional<Link> link(Extent origin, Span target) {
        return Place.of(target).map(place -> new Link(origin, place));
    }
}

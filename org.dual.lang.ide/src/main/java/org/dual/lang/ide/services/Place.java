package org.dual.lang.ide.services;

import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.source.Span;

/** A stretch of a file. A part of the standard library is placed in a read-only copy that editors can open. */
public record Place(Path file, int start, int end) {
    /** Empty if the span is in the library and no copy can be written. */
    public static Optional<Place> of(Span span) {
        return LibraryCopies.provide(span.source()).map(file -> new Place(file, span.start(), span.end()));
    }
}

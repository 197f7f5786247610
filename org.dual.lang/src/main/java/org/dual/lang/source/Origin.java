package org.dual.lang.source;

import java.util.Optional;

/** Where a command was written. Asked for lazily, since measuring deep syntax is slow. */
@FunctionalInterface
public interface Origin {
    Origin NONE = Optional::empty;

    Optional<Span> span();
}

package org.dual.lang.debug;

import java.util.Optional;
import org.dual.lang.calculus.Name;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Span;

/**
 * A command that the run has reached, with its environment. It stands in for the command's origin, which every
 * substitution passes on.
 *
 * @param shared for a cut that makes a shared binding, the name under which its state is noted; otherwise null
 */
record RunSite(Optional<Span> span, Environment environment, Name shared) implements Origin {
    /** The origin of a body that waits inside a {@code mu} or a match, and the site at which that term was built. */
    record Closed(Origin written, RunSite builder) implements Origin {
        @Override
        public Optional<Span> span() {
            return written.span();
        }
    }

    Activation activation() {
        return environment.activation;
    }

    /** Whether both are on one line of one activation. */
    boolean isOnLineOf(RunSite other) {
        return activation().born() == other.activation().born()
                && span.map(Span::source).equals(other.span.map(Span::source))
                && span.map(Span::line).equals(other.span.map(Span::line));
    }

    /** Sites lead to all earlier ones, so they are told apart by identity. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}

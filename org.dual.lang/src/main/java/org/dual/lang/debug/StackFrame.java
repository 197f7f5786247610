package org.dual.lang.debug;

import java.util.List;
import java.util.Optional;
import org.dual.lang.source.Span;

/** A part of the continuation at one moment: code that is running, or that waits for a result. */
public final class StackFrame {
    final RunSite site;
    private final ValueReader values;

    StackFrame(RunSite site, ValueReader values) {
        this.site = site;
        this.values = values;
    }

    /** A definition's name, or what runs and in which definition it is written, such as {@code Head in from}. */
    public String name() {
        return site.activation().name();
    }

    /** The same for a frame at every moment of its life, and different from that of any other. */
    public long id() {
        return site.activation().born();
    }

    /** The command that runs next, or the call that the frame waits for. */
    public Optional<Span> span() {
        return site.span();
    }

    public List<NamedValue> variables() {
        return values.variables(site.environment());
    }
}

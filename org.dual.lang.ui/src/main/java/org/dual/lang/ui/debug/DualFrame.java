package org.dual.lang.ui.debug;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.debug.StackFrame;
import org.dual.lang.ide.services.LibraryCopies;
import org.dual.lang.ide.services.Place;
import org.dual.lang.source.Span;
import org.dual.lang.ui.common.DualFiles;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;

/** A part of the continuation. It stays one object while it lives, so that the views keep their state and show changes. */
final class DualFrame extends SteppingElement implements IStackFrame {
    private final DualThread thread;
    private final DualVariable.Group variables;
    private volatile StackFrame frame;
    private volatile int depth;

    /** The whole command that the Stepper shows, where it has moved the run. */
    private volatile Optional<Span> stepped = Optional.empty();

    private DualFrame(DualThread thread) {
        super(thread.getDebugTarget());
        this.thread = thread;
        variables = new DualVariable.Group(thread.getDebugTarget());
    }

    /** The frames after a move, with those from before that are still there. */
    static List<DualFrame> after(
            List<DualFrame> before, List<StackFrame> now, DualThread thread, Optional<Span> stepped) {
        Map<Long, DualFrame> known = new HashMap<>();
        before.forEach(old -> known.put(old.frame.id(), old));
        List<DualFrame> frames = new ArrayList<>();
        for (StackFrame part : now) {
            DualFrame shown = Optional.ofNullable(known.remove(part.id()))
                    .filter(old -> old.frame
                            .span()
                            .map(Span::source)
                            .equals(part.span().map(Span::source)))
                    .orElseGet(() -> new DualFrame(thread));
            shown.frame = part;
            shown.depth = frames.size();
            shown.stepped = stepped.filter(
                    span -> frames.isEmpty() && part.span().map(Span::source).equals(Optional.of(span.source())));
            shown.variables.become(part::variables);
            frames.add(shown);
        }
        return frames;
    }

    Optional<Path> file() {
        return span().flatMap(Place::of).map(Place::file);
    }

    private Optional<Span> span() {
        return stepped.or(frame::span);
    }

    /** A text that was edited since the launch has only the line marked, since its positions have moved. */
    private Optional<Span> exactSpan() {
        return span().filter(span -> file().filter(Files::isReadable)
                .map(file -> DualFiles.textOf(file, DualFiles.unsaved()))
                .equals(Optional.of(span.source().text())));
    }

    @Override
    DualThread thread() {
        return thread;
    }

    @Override
    int depth() {
        return depth;
    }

    @Override
    String label() {
        return getName()
                + frame.span()
                        .map(span -> " (" + LibraryCopies.fileOf(span.source()).getFileName() + ":" + span.line() + ")")
                        .orElse("");
    }

    @Override
    public IThread getThread() {
        return thread;
    }

    @Override
    public String getName() {
        return frame.name();
    }

    @Override
    public int getLineNumber() {
        return span().map(Span::line).orElse(-1);
    }

    @Override
    public int getCharStart() {
        return exactSpan().map(Span::start).orElse(-1);
    }

    @Override
    public int getCharEnd() {
        return exactSpan()
                .map(span -> stepped.isPresent()
                        ? span.end()
                        : Math.min(span.end(), span.source().lineEnd(span.line())))
                .orElse(-1);
    }

    @Override
    public IVariable[] getVariables() {
        return variables.members();
    }

    @Override
    public boolean hasVariables() {
        return getVariables().length > 0;
    }

    @Override
    public IRegisterGroup[] getRegisterGroups() {
        return new IRegisterGroup[0];
    }

    @Override
    public boolean hasRegisterGroups() {
        return false;
    }
}

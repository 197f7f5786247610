package org.dual.lang.ui.stepper;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Signature;
import org.dual.lang.ide.services.Place;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.eclipse.debug.core.model.LineBreakpoint;

/** Stops the stepper when a definition is entered. Its marker is on the definition's first line, and moves with it. */
public final class DefinitionBreakpoint extends LineBreakpoint {
    private static final String MODEL = Plugin.ID + ".stepper";
    private static final String MARKER = Plugin.ID + ".breakpoint";

    static void toggle(IFile file, int line, String definition) throws CoreException {
        IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
        for (IBreakpoint present : manager.getBreakpoints(MODEL)) {
            if (present.getMarker().getResource().equals(file) && ((ILineBreakpoint) present).getLineNumber() == line) {
                present.delete();
                return;
            }
        }
        DefinitionBreakpoint made = new DefinitionBreakpoint();
        made.setMarker(file.createMarker(
                MARKER,
                Map.of(
                        ID,
                        MODEL,
                        ENABLED,
                        true,
                        IMarker.LINE_NUMBER,
                        line,
                        IMarker.MESSAGE,
                        "Breakpoint on " + definition)));
        manager.addBreakpoint(made);
    }

    /** For each enabled breakpoint, the definition whose body is the first to start at or after its line. */
    static Set<Signature> definitionsIn(org.dual.lang.calculus.Program program) {
        Map<Source, NavigableMap<Integer, Signature>> bodies = new HashMap<>();
        for (Definition definition : program.definitions()) {
            if (!definition.signature().isGenerated()) {
                definition.body().origin().span().ifPresent(span -> bodies.computeIfAbsent(
                                span.source(), source -> new TreeMap<>())
                        .putIfAbsent(span.line(), definition.signature()));
            }
        }
        Set<Signature> found = new HashSet<>();
        bodies.forEach((source, lines) -> Place.of(new Span(source, 0, 0)).map(Place::file).stream()
                .flatMap(DefinitionBreakpoint::linesIn)
                .flatMap(line -> Stream.ofNullable(lines.ceilingEntry(line)))
                .forEach(body -> found.add(body.getValue())));
        return found;
    }

    private static Stream<Integer> linesIn(Path file) {
        IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
        return Stream.of(manager.getBreakpoints(MODEL))
                .map(IBreakpoint::getMarker)
                .filter(marker -> manager.isEnabled() && marker.getAttribute(ENABLED, false))
                .filter(marker -> DualFiles.pathOf(marker.getResource()).equals(Optional.of(file)))
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 1));
    }

    @Override
    public String getModelIdentifier() {
        return MODEL;
    }
}

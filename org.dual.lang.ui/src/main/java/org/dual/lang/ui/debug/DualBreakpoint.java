package org.dual.lang.ui.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.LineBreakpoint;

/**
 * Stops a run on a line, or when a definition is entered. The type of its marker tells which, and the marker of the
 * second kind is on the definition's first line.
 */
public final class DualBreakpoint extends LineBreakpoint {
    /** Workspaces store this and the markers' types. */
    static final String MODEL = Plugin.ID + ".stepper";

    private static final String ON_DEFINITION = Plugin.ID + ".breakpoint";
    private static final String ON_LINE = Plugin.ID + ".lineBreakpoint";

    static List<DualBreakpoint> all() {
        return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(MODEL))
                .map(DualBreakpoint.class::cast)
                .filter(breakpoint ->
                        breakpoint.getMarker() != null && breakpoint.getMarker().exists())
                .toList();
    }

    /** With the name of a definition, it is on that definition. */
    static void add(IFile file, int line, Optional<String> definition) throws CoreException {
        DualBreakpoint made = new DualBreakpoint();
        String message = "Breakpoint on " + definition.orElse("this line");
        made.setMarker(file.createMarker(
                definition.isPresent() ? ON_DEFINITION : ON_LINE,
                Map.of(ID, MODEL, ENABLED, true, IMarker.LINE_NUMBER, line, IMarker.MESSAGE, message)));
        DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(made);
    }

    boolean isOnDefinition() {
        try {
            return getMarker().getType().equals(ON_DEFINITION);
        } catch (CoreException deleted) {
            return false;
        }
    }

    boolean isActive() {
        return DebugPlugin.getDefault().getBreakpointManager().isEnabled()
                && getMarker().getAttribute(ENABLED, false);
    }

    int line() {
        return getMarker().getAttribute(IMarker.LINE_NUMBER, 1);
    }

    Optional<Path> file() {
        return DualFiles.pathOf(getMarker().getResource());
    }

    @Override
    public String getModelIdentifier() {
        return MODEL;
    }
}

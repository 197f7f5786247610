package org.dual.lang.ui.builder;

import java.util.Map;
import org.dual.lang.ide.text.Task;
import org.dual.lang.source.Source;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** The tagged comments of a file, for the Tasks view. */
public final class TaskMarkers {
    public static final String MARKER = Plugin.ID + ".task";

    private TaskMarkers() {}

    public static void show(IFile file, Source source) throws CoreException {
        file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        for (Task task : Task.allIn(source.text())) {
            file.createMarker(
                    MARKER,
                    Map.of(
                            IMarker.MESSAGE, Problems.storable(task.text()),
                            IMarker.PRIORITY, task.urgent() ? IMarker.PRIORITY_HIGH : IMarker.PRIORITY_NORMAL,
                            IMarker.LINE_NUMBER, source.line(task.extent().start()),
                            IMarker.CHAR_START, task.extent().start(),
                            IMarker.CHAR_END, task.extent().end(),
                            IMarker.USER_EDITABLE, false));
        }
    }
}

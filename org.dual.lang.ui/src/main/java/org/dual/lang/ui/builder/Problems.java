package org.dual.lang.ui.builder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.driver.Workspace;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** The markers that show diagnostics in editors and in the Problems view. */
public final class Problems {
    public static final String MARKER = Plugin.ID + ".problem";

    /** What the builder alone finds, which checking as one types must not take away. */
    public static final String BUILD_MARKER = Plugin.ID + ".buildProblem";

    public static final String CODE = "code";
    public static final String FIXABLE = "fixable";

    /** The workspace cannot store a much longer attribute. */
    private static final int LONGEST_MESSAGE = 10_000;

    private Problems() {}

    /** Replaces a file's markers in one change of the workspace. It waits for no build. */
    public static void show(IFile file, List<Diagnostic> diagnostics) throws CoreException {
        ICoreRunnable replace = monitor -> {
            if (file.isAccessible()) {
                file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
                for (Diagnostic diagnostic : diagnostics) {
                    file.createMarker(MARKER, attributes(diagnostic));
                }
            }
        };
        // The builder and an editor may both be at it, and would leave every marker twice.
        synchronized (Problems.class) {
            file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
        }
    }

    /** Once no editor has changes to it, a file has the markers of its saved text, or none if no builder keeps them true. */
    public static Job showSaved(IFile file) {
        Job job = Job.create("Checking " + file.getName(), (ICoreRunnable) monitor -> {
            Optional<Path> built = DualFiles.pathOf(file).filter(Files::isReadable);
            if (built.filter(DualFiles.unsaved()::containsKey).isPresent()) {
                return;
            }
            if (built.isPresent()
                    && DualNature.isOn(file.getProject())
                    && BuiltFiles.of(file.getProject()).contains(file)) {
                show(file, Cancellable.call(monitor, () -> new Workspace()
                        .load(built.get())
                        .ownDiagnostics()));
            } else {
                show(file, List.of());
            }
        });
        job.setRule(file);
        job.setSystem(true);
        job.schedule();
        return job;
    }

    /** The range to underline: an empty one could not be seen, and takes the character before it. */
    public static Extent rangeOf(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        return span.start() == span.end() && span.start() > 0
                ? new Extent(span.source().text().offsetByCodePoints(span.start(), -1), span.end())
                : new Extent(span.start(), span.end());
    }

    static String storable(String message) {
        return message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
    }

    static void warnOfBuild(IResource resource, String message) throws CoreException {
        resource.createMarker(
                BUILD_MARKER, Map.of(IMarker.SEVERITY, IMarker.SEVERITY_WARNING, IMarker.MESSAGE, message));
    }

    static void clear(IResource resource) throws CoreException {
        resource.deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
        resource.deleteMarkers(BUILD_MARKER, false, IResource.DEPTH_INFINITE);
        resource.deleteMarkers(TaskMarkers.MARKER, false, IResource.DEPTH_INFINITE);
    }

    private static Map<String, Object> attributes(Diagnostic diagnostic) {

        Extent range = rangeOf(diagnostic);
        return Map.ofEntries(
                Map.entry(IMarker.SEVERITY, diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING),
                Map.entry(IMarker.MESSAGE, storable(diagnostic.message())),
                Map.entry(IMarker.LINE_NUMBER, diagnostic.span().line()),
                Map.entry(IMarker.CHAR_START, range.start()),
                Map.entry(IMarker.CHAR_END, range.end()),
                Map.entry(FIXABLE, !diagnostic.fixes().isEmpty()),
                Map.entry(CODE, diagnostic.code().id()));
    }
}

package org.dual.lang.ui.editor;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.driver.Workspace;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileText;
import org.dual.lang.ui.builder.Problems;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.PlatformUI;

/** Shows the diagnostics of an editor's text: as markers for a file of the workspace, and else as annotations. */
final class ProblemDisplay {
    private static final String ANNOTATION = "org.eclipse.ui.workbench.texteditor.";

    private static final long QUIT_MILLISECONDS = 5_000;

    private final Optional<IFile> file;
    private final IAnnotationModel model;
    private Annotation[] shown = {};

    ProblemDisplay(Optional<IFile> file, IAnnotationModel model) {
        this.file = file;
        this.model = model;
    }

    /** An editor shows bytes that are not UTF-8 as U+FFFD, so only the saved file can tell that they are wrong. */
    static List<Diagnostic> diagnosticsOf(Snapshot snapshot) {
        boolean suspect = snapshot.text().indexOf('\uFFFD') >= 0
                && Files.isReadable(snapshot.file())
                && FileText.read(snapshot.file()).text().equals(snapshot.text());
        return suspect ? new Workspace().load(snapshot.file()).ownDiagnostics() : snapshot.diagnostics();
    }

    void show(List<Diagnostic> diagnostics) throws CoreException {
        if (file.isPresent()) {
            Problems.show(file.get(), diagnostics);
        } else if (model instanceof IAnnotationModelExtension annotations) {
            Map<Annotation, Position> added = new HashMap<>();
            for (Diagnostic diagnostic : diagnostics) {
                Extent range = Problems.rangeOf(diagnostic);
                added.put(
                        new Annotation(ANNOTATION + diagnostic.severity(), false, diagnostic.message()),
                        new Position(range.start(), range.length()));
            }
            annotations.replaceAnnotations(shown, added);
            shown = added.keySet().toArray(Annotation[]::new);
        }
    }

    /** Markers outlive the workbench, so its end waits until those of discarded text are gone. */
    void close(boolean discarded) {
        boolean quitting = PlatformUI.getWorkbench().isClosing();
        if (file.filter(IFile::isAccessible).isEmpty() || (quitting && !discarded)) {
            return;
        }
        Job job = Problems.showSaved(file.get());
        try {
            if (quitting && !job.join(QUIT_MILLISECONDS, null)) {
                job.cancel();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

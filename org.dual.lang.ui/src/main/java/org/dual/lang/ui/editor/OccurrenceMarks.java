package org.dual.lang.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.dual.lang.ide.services.Occurrence;
import org.dual.lang.ide.services.References;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.preferences.Option;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Marks the declaration and the uses of the name at the caret. */
final class OccurrenceMarks {
    private static final String USE = Plugin.ID + ".occurrence";
    private static final String DECLARATION = Plugin.ID + ".declaration";

    private final Supplier<LiveAnalysis> analysis;
    private final Supplier<ISourceViewer> viewer;
    private final Job job = Cancellable.quietJob("Marking occurrences", this::find);
    private volatile int caret;
    private Map<Annotation, Position> shown = Map.of();

    OccurrenceMarks(Supplier<LiveAnalysis> analysis, Supplier<ISourceViewer> viewer) {
        this.analysis = analysis;
        this.viewer = viewer;
        job.setSystem(true);
        job.setPriority(Job.DECORATE);
    }

    /** After the caret has moved, or a new analysis has come. */
    void update() {
        caret = viewer.get().getSelectedRange().x;
        job.cancel();
        job.schedule();
    }

    void clear() {
        job.cancel();
        show(List.of());
    }

    private void find(IProgressMonitor monitor) {
        int offset = caret;
        analysis.get().ready().ifPresent(snapshot -> {
            List<Occurrence> found = Option.MARK_OCCURRENCES.isOn()
                    ? Cancellable.call(monitor, () -> References.inFile(snapshot, offset))
                    : List.of();
            Plugin.onUiThread(() -> {
                if (offset == caret && analysis.get().isCurrent(snapshot)) {
                    show(found);
                }
            });
        });
    }

    private void show(List<Occurrence> occurrences) {
        Map<Annotation, Position> fresh = new HashMap<>();
        for (Occurrence name : occurrences) {
            fresh.put(
                    new Annotation(
                            name.declares() ? DECLARATION : USE, false, name.declares() ? "Declaration" : "Occurrence"),
                    new Position(name.extent().start(), name.extent().length()));
        }
        if (viewer.get() != null
                && viewer.get().getAnnotationModel() instanceof IAnnotationModelExtension model
                && !Set.copyOf(fresh.values()).equals(Set.copyOf(shown.values()))) {
            model.replaceAnnotations(shown.keySet().toArray(Annotation[]::new), fresh);
            shown = fresh;
        }
    }
}

package org.dual.lang.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dual.lang.ide.text.Fold;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Brings an editor's folds up to date. One that still covers the same lines stays as it is, open or closed. */
final class Folds {
    private Folds() {}

    static void show(ProjectionViewer viewer, List<Fold> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Set<Position> wanted = folds.stream()
                .flatMap(fold -> wholeLines(viewer.getDocument(), fold).stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
            }
        });
        if (!gone.isEmpty() || !wanted.isEmpty()) {
            Map<Annotation, Position> added = new HashMap<>();
            wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }

    private static Optional<Position> wholeLines(IDocument document, Fold fold) {
        try {
            int start = document.getLineOffset(document.getLineOfOffset(fold.start()));
            int last = document.getLineOfOffset(fold.end());
            return Optional.of(
                    new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start));
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }
}

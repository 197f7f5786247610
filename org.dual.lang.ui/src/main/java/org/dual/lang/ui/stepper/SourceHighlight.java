package org.dual.lang.ui.stepper;

import java.util.HashMap;
import java.util.Map;
import org.dual.lang.ide.services.Place;
import org.dual.lang.source.Span;
import org.dual.lang.steps.View;
import org.dual.lang.ui.common.Editors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;

/** Marks the source of the current command, and more faintly that of a command which demands a shared name. */
final class SourceHighlight {
    private static final String CURRENT = "org.eclipse.debug.ui.currentIP";
    private static final String DEMAND = "org.eclipse.debug.ui.secondaryIP";

    private final Map<Annotation, IAnnotationModel> shown = new HashMap<>();

    void show(View view) {
        clear();
        view.demand().ifPresent(span -> mark(span, DEMAND, "This command demands the shared name"));
        view.span().ifPresent(span -> mark(span, CURRENT, "The current command"));
    }

    void clear() {
        shown.forEach((annotation, model) -> model.removeAnnotation(annotation));
        shown.clear();
    }

    /** A text that was edited since the launch is not marked, since its positions have moved. */
    private void mark(Span span, String type, String text) {
        Place.of(span)
                .flatMap(place -> Editors.open(place.file(), false))
                .filter(editor ->
                        Editors.documentOf(editor).get().equals(span.source().text()))
                .ifPresent(editor -> {
                    IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
                    Annotation annotation = new Annotation(type, false, text);
                    model.addAnnotation(annotation, new Position(span.start(), span.end() - span.start()));
                    shown.put(annotation, model);
                    editor.selectAndReveal(span.start(), 0);
                });
    }
}

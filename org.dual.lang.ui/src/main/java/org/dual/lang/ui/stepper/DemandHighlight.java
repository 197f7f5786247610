package org.dual.lang.ui.stepper;

import java.util.Optional;
import org.dual.lang.ide.services.Place;
import org.dual.lang.source.Span;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;

/** Faintly marks the source of a command that demands a shared name. The debugger marks the current command. */
final class DemandHighlight {
    private final Annotation annotation =
            new Annotation("org.eclipse.debug.ui.secondaryIP", false, "This command demands the shared name");
    private Optional<IAnnotationModel> shownIn = Optional.empty();

    /** A text that was edited since the launch is not marked, since its positions have moved. */
    void show(Span span) {
        shownIn = Place.of(span)
                .map(place ->
                        Adapters.adapt(Editors.page().findEditor(Editors.inputOf(place.file())), ITextEditor.class))
                .filter(editor ->
                        Editors.documentOf(editor).get().equals(span.source().text()))
                .map(editor -> editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput()));
        shownIn.ifPresent(
                model -> model.addAnnotation(annotation, new Position(span.start(), span.end() - span.start())));
    }

    void clear() {
        shownIn.ifPresent(model -> model.removeAnnotation(annotation));
        shownIn = Optional.empty();
    }
}

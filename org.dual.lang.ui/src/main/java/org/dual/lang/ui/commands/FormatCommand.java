package org.dual.lang.ui.commands;

import org.dual.lang.ide.services.Formatting;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Edits;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.jface.text.IDocument;

/** Formats the whole file as {@code dual fmt} does. */
public final class FormatCommand extends EditorCommand {
    @Override
    void run(DualEditor editor) {
        if (!editor.validateEditorInputState()) {
            return;
        }
        IDocument document = Editors.documentOf(editor);
        String text = document.get();
        Cancellable.busy("Format", () -> Formatting.of(text))
                .filter(changes -> document.get().equals(text))
                .ifPresent(changes -> {
                    Edits.apply(document, changes);
                    say(editor, changes.isEmpty() ? "Nothing changed: the file is formatted, or does not parse." : "");
                });
    }
}

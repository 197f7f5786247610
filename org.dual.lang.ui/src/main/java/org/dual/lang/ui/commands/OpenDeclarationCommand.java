package org.dual.lang.ui.commands;

import org.dual.lang.ide.services.Navigation;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;

/** F3. */
public final class OpenDeclarationCommand extends EditorCommand {
    @Override
    void run(DualEditor editor) {
        int caret = caretOf(editor);
        Cancellable.busy("Open Declaration", () -> Navigation.declaration(editor.snapshot(), caret))
                .flatMap(link -> link)
                .ifPresentOrElse(
                        link -> Editors.reveal(link.target()),
                        () -> say(editor, "There is no declaration to open here."));
    }
}

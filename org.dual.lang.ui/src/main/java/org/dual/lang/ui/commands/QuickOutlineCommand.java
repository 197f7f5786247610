package org.dual.lang.ui.commands;

import org.dual.lang.ide.services.Outline;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.outline.QuickOutline;

/** Ctrl+O. */
public final class QuickOutlineCommand extends EditorCommand {
    @Override
    void run(DualEditor editor) {
        Cancellable.busy("Quick Outline", () -> Outline.of(editor.snapshot()))
                .ifPresent(items -> new QuickOutline(editor, items).open());
    }
}

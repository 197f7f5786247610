package org.dual.lang.ui.commands;

import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.editor.Previews;

/** Show Core D. */
public final class ShowCoreCommand extends EditorCommand {
    @Override
    void run(DualEditor editor) {
        Previews.showCore(editor);
    }
}

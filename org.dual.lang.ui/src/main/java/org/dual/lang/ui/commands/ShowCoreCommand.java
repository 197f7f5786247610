package org.dual.lang.ui.commands;

import org.dual.lang.ui.editor.CorePreview;
import org.dual.lang.ui.editor.DualEditor;

/** Show Core D. */
public final class ShowCoreCommand extends EditorCommand {
    @Override
    void run(DualEditor editor) {
        CorePreview.show(editor);
    }
}

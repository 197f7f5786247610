package org.dual.lang.ui.paper;

import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;

/** Show Stages. The editor keeps the keyboard, since the view follows its caret. */
public final class StagesCommand extends SubjectCommand {
    @Override
    protected void run(DualEditor editor) {
        Editors.view(StagesView.ID, StagesView.class);
    }
}

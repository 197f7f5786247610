package org.dual.lang.ui.paper;

import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.launch.ReplConsole;

/** Open REPL. */
public final class ReplCommand extends SubjectCommand {
    @Override
    protected void run(DualEditor editor) {
        if (editor.getSite().getPage().saveEditor(editor, true)) {
            ReplConsole.open(editor.file());
        }
    }
}

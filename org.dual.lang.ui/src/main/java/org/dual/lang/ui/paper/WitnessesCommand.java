package org.dual.lang.ui.paper;

import org.dual.lang.ide.paper.Subject;
import org.dual.lang.ui.editor.DualEditor;

/** Show Witnesses. */
public final class WitnessesCommand extends SubjectCommand {
    @Override
    protected void run(DualEditor editor) {
        ask(editor, "Cannot Show Witnesses", Subject::witnesses)
                .ifPresent(text -> ReportView.showCode("Witnesses in " + editor.getTitle(), text));
    }
}

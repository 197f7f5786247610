package org.dual.lang.ui.paper;

import org.dual.lang.ide.paper.Subject;
import org.dual.lang.ui.editor.DualEditor;

/** Show Proof. */
public final class ProofCommand extends SubjectCommand {
    @Override
    protected void run(DualEditor editor) {
        ask(editor, "Cannot Show a Proof", Subject::proof)
                .ifPresent(text -> ReportView.showCode("Proof in " + editor.getTitle(), text));
    }
}

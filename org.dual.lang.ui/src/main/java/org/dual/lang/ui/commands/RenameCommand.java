package org.dual.lang.ui.commands;

import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;

/** Renames the name at the caret in all files, with Eclipse's preview and undo. */
public final class RenameCommand extends EditorCommand {
    private static final String TITLE = "Rename";

    @Override
    void run(DualEditor editor) {
        int caret = caretOf(editor);
        IDocument document = Editors.documentOf(editor);
        Cancellable.busy(TITLE, () -> new RenameRefactoring(editor.snapshot(), document, caret))
                .ifPresent(refactoring -> {
                    try {
                        new RefactoringWizardOpenOperation(new RenameWizard(refactoring))
                                .run(editor.getSite().getShell(), TITLE);
                    } catch (InterruptedException cancelled) {
                        say(editor, "Nothing was renamed.");
                    }
                });
    }
}

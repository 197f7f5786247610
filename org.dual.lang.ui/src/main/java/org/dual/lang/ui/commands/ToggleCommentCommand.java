package org.dual.lang.ui.commands;

import java.util.List;
import org.dual.lang.ide.text.LineComments;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Edits;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;

/** Comments the selected lines out, or in again. */
public final class ToggleCommentCommand extends EditorCommand {
    @Override
    void run(DualEditor editor) {
        if (editor.validateEditorInputState()) {
            IDocument document = Editors.documentOf(editor);
            ITextSelection lines = Editors.selectionOf(editor);
            int start = lines.getOffset();
            int end = start + lines.getLength();
            List<TextChange> changes = LineComments.toggle(document.get(), start, end);
            Edits.apply(document, changes);
            editor.selectAndReveal(moved(start, changes), moved(end, changes) - moved(start, changes));
        }
    }

    private static int moved(int offset, List<TextChange> changes) {
        return offset
                + changes.stream()
                        .filter(change -> change.start() < offset)
                        .mapToInt(change -> change.text().length() - (Math.min(change.end(), offset) - change.start()))
                        .sum();
    }
}

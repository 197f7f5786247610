package org.dual.lang.ui.commands;

import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.search.ReferenceQuery;
import org.eclipse.search.ui.NewSearchUI;

/** Lists the uses of the name at the caret in the Search view. */
public final class FindReferencesCommand extends EditorCommand {
    @Override
    void run(DualEditor editor) {
        int caret = caretOf(editor);
        Cancellable.busy("Find References", editor::snapshot)
                .ifPresent(snapshot -> NewSearchUI.runQueryInBackground(new ReferenceQuery(snapshot, caret)));
    }
}

package org.dual.lang.ui.commands;

import java.util.Optional;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;

/** A command on a Dual editor: the active one, or in the explorer that of the selected file. */
abstract class EditorCommand extends AbstractHandler {
    abstract void run(DualEditor editor);

    @Override
    public final Object execute(ExecutionEvent event) {
        Optional<?> target = HandlerUtil.getActivePart(event) instanceof DualEditor active
                ? Optional.of(active)
                : Optional.ofNullable(Adapters.adapt(
                                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class))
                        .flatMap(DualFiles::pathOf)
                        .flatMap(file -> Editors.open(file, true));
        if (target.isPresent() && target.get() instanceof DualEditor editor) {
            run(editor);
        }
        return null;
    }

    static int caretOf(DualEditor editor) {
        return Editors.selectionOf(editor).getOffset();
    }

    static void say(DualEditor editor, String message) {
        editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
    }
}

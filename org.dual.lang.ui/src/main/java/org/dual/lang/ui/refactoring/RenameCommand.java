package org.dual.lang.ui.refactoring;

import java.util.List;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.preferences.Option;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.ltk.ui.refactoring.resource.RenameResourceWizard;
import org.eclipse.ui.handlers.HandlerUtil;

/** Refactor &gt; Rename: for the name at the caret, or outside the editor for the selected resource. */
public final class RenameCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof DualEditor editor) {
            renameName(editor);
            return null;
        }
        List<IResource> resources = MoveCommand.resourcesOf(event);
        if (resources.size() == 1) {
            OneFieldWizard.open(
                    new RenameResourceWizard(resources.get(0)),
                    HandlerUtil.getActiveWorkbenchWindow(event).getShell());
        } else {
            Dialogs.refuse("Rename", "Put the caret on a name, or select one file, folder or project.");
        }
        return null;
    }

    private static void renameName(DualEditor editor) {
        if (!InPlaceRename.handOverToDialog(editor) && editor.validateEditorInputState()) {
            RenameRefactoring.at(editor, Editors.selectionOf(editor).getOffset())
                    .ifPresent(refactoring -> {
                        if (Option.RENAME_IN_PLACE.isOn()) {
                            new InPlaceRename(editor, refactoring).start();
                        } else {
                            refactoring.ask(
                                    refactoring.oldName(), editor.getSite().getShell());
                        }
                    });
        }
    }
}

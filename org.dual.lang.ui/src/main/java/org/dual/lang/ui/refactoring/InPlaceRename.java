package org.dual.lang.ui.refactoring;

import java.util.HashMap;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedModeUI.ExitFlags;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.SWT;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/**
 * Lets the new name be typed over all its occurrences in the editor. That is only a preview: it is taken back, and the
 * refactoring, with its checks, makes the change in every file.
 */
final class InPlaceRename implements ILinkedModeListener {
    private enum Ending {
        RENAME,
        DIALOG,
        CANCEL
    }

    private static final Map<DualEditor, InPlaceRename> UNDER_WAY = new HashMap<>();

    private final DualEditor editor;
    private final RenameRefactoring refactoring;
    private final IDocument document;
    private final String original;
    private final int caret;
    private final LinkedModeModel model = new LinkedModeModel();
    private final LinkedPositionGroup names = new LinkedPositionGroup();
    private Ending ending = Ending.RENAME;

    InPlaceRename(DualEditor editor, RenameRefactoring refactoring) {
        this.editor = editor;
        this.refactoring = refactoring;
        this.document = Editors.documentOf(editor);
        this.original = document.get();
        this.caret = Editors.selectionOf(editor).getOffset();
    }

    /** Returns whether a name was being typed in this editor. */
    static boolean handOverToDialog(DualEditor editor) {
        InPlaceRename rename = UNDER_WAY.get(editor);
        if (rename != null) {
            rename.ending = Ending.DIALOG;
            rename.model.exit(ILinkedModeListener.NONE);
        }
        return rename != null;
    }

    void start() {
        try {
            for (Extent name : refactoring.namesInFile()) {
                int stop = name.equals(refactoring.name()) ? 0 : LinkedPositionGroup.NO_STOP;
                names.addPosition(new LinkedPosition(document, name.start(), name.length(), stop));
            }
            model.addGroup(names);
            model.forceInstall();
        } catch (BadLocationException e) {
            Plugin.log(e);
            return;
        }
        undoManager().commit();
        model.addLinkingListener(this);
        LinkedModeUI typing = new EditorLinkedModeUI(model, editor.getAdapter(ITextViewer.class));
        typing.setCyclingMode(LinkedModeUI.CYCLE_ALWAYS);
        typing.setExitPolicy((linked, event, offset, length) -> {
            ending = event.character == SWT.ESC ? Ending.CANCEL : Ending.RENAME;
            boolean ends = event.character == SWT.ESC || event.character == SWT.CR || event.character == SWT.LF;
            return ends ? new ExitFlags(ILinkedModeListener.NONE, false) : null;
        });
        UNDER_WAY.put(editor, this);
        typing.enter();
        say("Type the new name and press Enter, or Esc to cancel. Rename again for a preview.");
    }

    /** After an edit elsewhere in the text, what was typed stays as ordinary typing. */
    @Override
    public void left(LinkedModeModel left, int flags) {
        UNDER_WAY.remove(editor);
        String typed = document.get();
        int growth =
                (typed.length() - original.length()) / refactoring.namesInFile().size();
        Extent first = refactoring.namesInFile().get(0);
        int end = first.end() + growth;
        String newName = first.start() <= end && end <= typed.length() ? typed.substring(first.start(), end) : "";
        boolean onlyNames = (flags & ILinkedModeListener.EXTERNAL_MODIFICATION) == 0
                && typed.equals(TextChange.apply(
                        original, Lists.map(refactoring.namesInFile(), name -> TextChange.replace(name, newName))));
        Plugin.onUiThread(() -> {
            if (editor.getDocumentProvider() != null) {
                say("");
                if (onlyNames && document.get().equals(typed)) {
                    finish(newName);
                }
            }
        });
    }

    private void finish(String newName) {
        restore();
        if (ending == Ending.DIALOG) {
            refactoring.ask(newName, editor.getSite().getShell());
        } else if (ending == Ending.RENAME && !newName.isEmpty() && !newName.equals(refactoring.oldName())) {
            refactoring.perform(newName);
        }
    }

    /** By undoing, so that a file that was saved is so again. */
    private void restore() {
        try {
            while (!document.get().equals(original) && undoManager().undoable()) {
                undoManager().undo();
            }
        } catch (org.eclipse.core.commands.ExecutionException e) {
            Plugin.log(e);
        }
        if (!document.get().equals(original)) {
            document.set(original);
        }
        editor.selectAndReveal(caret, 0);
    }

    private IDocumentUndoManager undoManager() {
        return DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    }

    private void say(String message) {
        editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
    }

    @Override
    public void suspend(LinkedModeModel suspended) {}

    @Override
    public void resume(LinkedModeModel resumed, int flags) {}
}

package org.dual.lang.ui.commands;

import org.dual.lang.ui.editor.DualEditor;

/** Formats the whole file as {@code dual fmt} does. */
public final class FormatCommand extends EditorCommand {
    @Override
    void run(DualEditor editor) {
        if (editor.validateEditorInputState()) {
            say(editor, editor.format() ? "" : "Nothing changed: the file is formatted, or does not parse.");
        }
    }
}

package org.dual.lang.ui.paper;

import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.ide.paper.Subject;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** A command on the declaration at the caret. */
abstract class SubjectCommand extends AbstractHandler {
    protected abstract void run(DualEditor editor);

    /** The editor need not have the keyboard, which may be in a view that an earlier command has opened. */
    @Override
    public final Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DualEditor editor) {
            run(editor);
        }
        return null;
    }
    /** Works with progress and a Cancel button. A refusal is shown under the title, and gives no result. */
    static <T> Optional<T> ask(DualEditor editor, String title, Function<Subject, T> question) {
        int caret = Editors.selectionOf(editor).getOffset();
        return Cancellable.busy(title, () -> question.apply(new Subject(editor.snapshot(), caret)));
    }
}

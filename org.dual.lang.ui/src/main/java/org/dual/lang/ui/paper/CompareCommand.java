package org.dual.lang.ui.paper;

import java.util.Map;
import org.dual.lang.ui.editor.DualEditor;

/** Compare Strategies. */
public final class CompareCommand extends SubjectCommand {
    @Override
    protected void run(DualEditor editor) {
        ask(editor, "Cannot Compare Strategies", subject -> Map.entry(subject.entry(), subject.comparison()))
                .ifPresent(table -> ReportView.showTable(
                        table.getKey() + " in " + editor.getTitle() + ", under each strategy", table.getValue()));
    }
}

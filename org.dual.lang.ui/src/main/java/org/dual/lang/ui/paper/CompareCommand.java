package org.dual.lang.ui.paper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.ide.paper.Subject;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Fields;
import org.dual.lang.ui.common.FormDialog;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Compare Strategies. It asks for the arguments if the entry takes any. */
public final class CompareCommand extends SubjectCommand {
    private static final String TITLE = "Compare Strategies";
    private static final String REFUSED = "Cannot " + TITLE;

    private static final class Asking extends FormDialog {
        private final List<String> inputs;
        private Text line;
        private List<String> arguments = List.of();

        Asking(Shell parent, List<String> inputs) {
            super(parent, TITLE);
            this.inputs = inputs;
        }

        @Override
        protected void fill(Composite form) {
            Fields.note(form, "Parameters:", String.join(", ", inputs));
            line = Fields.text(form, "&Arguments:", () -> {
                arguments = List.of(DebugPlugin.parseArguments(line.getText()));
                validate();
            });
        }

        @Override
        protected Optional<String> complaint() {
            return arguments.size() < inputs.size()
                    ? Optional.of("Arguments has no value for " + inputs.get(arguments.size()))
                    : Optional.empty();
        }
    }

    @Override
    protected void run(DualEditor editor) {
        ask(editor, REFUSED, CompareCommand::inputsOf)
                .map(inputs -> new Asking(editor.getSite().getShell(), inputs))
                .filter(dialog -> dialog.inputs.isEmpty() || dialog.open() == Window.OK)
                .flatMap(given -> ask(
                        editor, REFUSED, subject -> Map.entry(subject.entry(), subject.comparison(given.arguments))))
                .ifPresent(table -> ReportView.showTable(
                        table.getKey() + " in " + editor.getTitle() + ", under each strategy", table.getValue()));
    }

    private static List<String> inputsOf(Subject subject) {
        if (Strategies.of(subject.checked()).isEmpty()) {
            throw new UsageException(
                    "This file decides its own strategy. Comparing is for lambdamu files, and for functional files whose pragma names none.");
        }
        return subject.inputs();
    }
}

package org.dual.lang.ui.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.ide.paper.Translations;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Fields;
import org.dual.lang.ui.common.FormDialog;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.editor.SideBySide;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;

/** Export LaTeX. It overwrites a file only after asking. */
public final class LatexCommand extends SubjectCommand {
    private static final String TITLE = "Export LaTeX";
    private static final String REFUSED = "Cannot " + TITLE;

    private record Choices(Optional<String> declaration, List<Discipline> strategies) {}

    private static final class Choosing extends FormDialog {
        private final Path source;
        private final Choices choices;
        private Text file;
        private String target;
        private Optional<String> name = Optional.empty();
        private Discipline strategy = Discipline.VALUE;
        private boolean derivations;

        Choosing(DualEditor editor, Choices choices) {
            super(editor.getSite().getShell(), TITLE);
            this.source = editor.file();
            this.choices = choices;
        }

        @Override
        protected void fill(Composite form) {
            file = Fields.text(form, "&File, beside the source:", () -> {
                target = file.getText().strip();
                validate();
            });
            file.setText(DualFiles.stemOf(source) + ".tex");
            List<Optional<String>> parts =
                    Stream.of(name, choices.declaration()).distinct().toList();
            Fields.choice(form, "&Contents:", parts, part -> part.orElse("the whole file"), chosen -> name = chosen);
            if (!choices.strategies().isEmpty()) {
                Fields.choice(
                        form, "&Strategy:", choices.strategies(), Discipline::strategy, chosen -> strategy = chosen);
            }
            Fields.check(form, "Draw the typing &derivations", () -> derivations = !derivations);
        }

        @Override
        protected Optional<String> complaint() {
            return target.endsWith(".tex") && IPath.EMPTY.isValidPath(target)
                    ? Optional.empty()
                    : Optional.of("The file's name must end in .tex.");
        }
    }

    @Override
    protected void run(DualEditor editor) {
        ask(editor, REFUSED, subject -> new Choices(subject.name(), Strategies.of(subject.checked())))
                .map(choices -> new Choosing(editor, choices))
                .filter(dialog -> dialog.open() == Window.OK)
                .ifPresent(chosen -> ask(
                                editor,
                                REFUSED,
                                subject -> Translations.latex(
                                        subject.checked(), chosen.name, chosen.derivations, chosen.strategy))
                        .ifPresent(text -> save(editor, editor.file().resolveSibling(chosen.target), text)));
    }

    private static void save(DualEditor editor, Path target, String text) {
        if (Dialogs.write(TITLE, target, text)) {
            try {
                SideBySide.arrange(
                        editor,
                        editor.getSite()
                                .getPage()
                                .openEditor(Editors.inputOf(target), EditorsUI.DEFAULT_TEXT_EDITOR_ID));
            } catch (PartInitException e) {
                Plugin.log(e);
            }
        }
    }
}

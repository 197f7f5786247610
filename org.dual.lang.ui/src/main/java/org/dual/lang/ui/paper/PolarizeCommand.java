package org.dual.lang.ui.paper;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Fields;
import org.dual.lang.ui.common.FormDialog;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.editor.Previews;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Polarize. It asks for the strategy and the shifts where there is a choice. */
public final class PolarizeCommand extends SubjectCommand {
    private record Choices(List<Discipline> strategies, List<Shifts> shifts) {}

    private static final class Choosing extends FormDialog {
        private final Choices choices;
        private Discipline strategy;
        private Shifts shifts = Shifts.GENERIC;

        Choosing(Shell parent, Choices choices) {
            super(parent, "Polarize");
            this.choices = choices;
            strategy = choices.strategies().get(0);
        }

        @Override
        protected void fill(Composite form) {
            Fields.choice(form, "&Strategy:", choices.strategies(), Discipline::strategy, chosen -> {
                strategy = chosen;
                validate();
            });
            if (choices.shifts().size() > 1) {
                Fields.choice(
                        form, "S&hifts:", choices.shifts(), each -> each.name().toLowerCase(Locale.ROOT), chosen -> {
                            shifts = chosen;
                            validate();
                        });
            }
        }

        @Override
        protected Optional<String> complaint() {
            return shifts.objectionTo(strategy).map(why -> "Only the generic shifts keep sharing.");
        }
    }

    @Override
    protected void run(DualEditor editor) {
        ask(editor, "Cannot Polarize", subject -> choicesOf(subject.checked())).ifPresent(choices -> {
            Choosing dialog = new Choosing(editor.getSite().getShell(), choices);
            if (choices.strategies().size() == 1 || dialog.open() == Window.OK) {
                Previews.showPolarized(editor, dialog.strategy, dialog.shifts);
            }
        });
    }

    private static Choices choicesOf(Analysis analysis) {
        List<Discipline> strategies = Strategies.ofPolarizing(analysis);
        if (strategies.isEmpty()) {
            throw new UsageException(
                    "This file is in System CD already. Polarizing is for functional and lambdamu files.");
        }
        return new Choices(
                strategies, Strategies.canExplore(analysis) ? List.of(Shifts.values()) : List.of(Shifts.GENERIC));
    }
}

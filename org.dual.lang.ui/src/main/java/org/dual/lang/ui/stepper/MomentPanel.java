package org.dual.lang.ui.stepper;

import java.util.Locale;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.text.Style;
import org.dual.lang.steps.View;
import org.dual.lang.ui.common.CodePane;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Draws one moment of a run: the rule, the two sides of the command, the heap and the output. */
final class MomentPanel {
    private final Label rule;
    private final Label explanation;
    private final SashForm sides;
    private final CodePane producer;
    private final CodePane consumer;
    private final CodePane need;
    private final CodePane coneed;
    private final CodePane output;

    MomentPanel(Composite parent) {
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 4).applyTo(parent);
        rule = new Label(parent, SWT.NONE);
        rule.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        explanation = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(explanation);
        SashForm rows = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(rows);
        sides = new SashForm(rows, SWT.HORIZONTAL);
        producer = new CodePane(sides, "Producer");
        consumer = new CodePane(sides, "Consumer");
        SashForm store = new SashForm(rows, SWT.HORIZONTAL);
        need = new CodePane(store, "Need bindings");
        coneed = new CodePane(store, "Co-need bindings");
        output = new CodePane(store, "Output");
        store.setWeights(2, 2, 1);
    }

    void say(String heading, String sentence) {
        rule.setText(LegacyActionTools.escapeMnemonics(heading));
        explanation.setText(
                LegacyActionTools.escapeMnemonics(sentence.lines().findFirst().orElse("")));
        rule.getParent().layout();
    }

    void show(View view) {
        String taken = view.index() + (view.index() == 1 ? " step" : " steps");
        view.rule()
                .ifPresentOrElse(
                        next -> say("After " + taken + ", next: " + next.text(), next.explanation()),
                        () -> say("Ended after " + taken, view.ending().orElse("")));
        showCommand(view);
        showBindings(need, view, Discipline.NEED);
        showBindings(coneed, view, Discipline.CONEED);
        long forgotten = view.output().count() - view.output().lines().size();
        if (forgotten > 0) {
            output.styled("(" + forgotten + " earlier lines)\n", Style.COMMENT);
        }
        view.output().lines().forEach(line -> output.plain(line + "\n"));
        view.ending().ifPresent(output::plain);
        output.flushToEnd();
    }

    /** A call or an {@code if} has no sides, and takes the room of both. */
    private void showCommand(View view) {
        sides.setMaximizedControl(view.cut().isPresent() ? null : sides.getChildren()[0]);
        producer.rename(
                view.cut().map(cut -> "Producer, cut at " + cut.discipline()).orElse("Command"));
        producer.code(view.cut().map(View.Sides::producer).orElse(view.command()))
                .flush();
        view.cut().ifPresent(cut -> consumer.code(cut.consumer()));
        consumer.flush();
    }

    private static void showBindings(CodePane pane, View view, Discipline discipline) {
        if (view.hiddenBindings() > 0) {
            pane.styled("// the heap has " + view.hiddenBindings() + " more\n", Style.COMMENT);
        }
        for (View.Binding binding : view.bindings(discipline)) {
            if (binding.status() != View.Status.WAITING) {
                pane.styled("// " + binding.status().name().toLowerCase(Locale.ROOT) + "\n", Style.COMMENT);
            }
            pane.code(Doc.of(binding.name().doc(), Doc.text(" = "), binding.term()));
        }
        pane.flushToEnd();
    }
}

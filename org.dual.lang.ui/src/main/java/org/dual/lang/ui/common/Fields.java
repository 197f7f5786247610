package org.dual.lang.ui.common;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The rows of the plug-in's two-column forms. */
public final class Fields {
    private Fields() {}

    public static Composite form(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
        return form;
    }

    public static Text text(Composite form, String label, Runnable changed) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, false).hint(240, SWT.DEFAULT).applyTo(text);
        text.addModifyListener(event -> changed.run());
        return text;
    }

    public static Combo choice(Composite form, String label, List<String> choices, Runnable changed) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> changed.run());
        return combo;
    }

    /** A list of values, of which the first is chosen at the start. */
    public static <T> Combo choice(
            Composite form, String label, List<T> values, Function<T, String> name, Consumer<T> chosen) {
        Combo combo = choice(form, label, values.stream().map(name).toList(), () -> {});
        combo.select(0);
        combo.addListener(SWT.Selection, event -> chosen.accept(values.get(combo.getSelectionIndex())));
        return combo;
    }

    /** A text with a list of values to choose from, which the caller fills. */
    public static Combo suggesting(Composite form, String label, Runnable changed) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.addModifyListener(event -> changed.run());
        return combo;
    }

    public static Label note(Composite form, String label, String text) {
        new Label(form, SWT.NONE).setText(label);
        Label note = new Label(form, SWT.NONE);
        note.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).hint(240, SWT.DEFAULT).applyTo(note);
        return note;
    }

    public static Button check(Composite form, String label, Runnable changed) {
        Button button = new Button(form, SWT.CHECK);
        button.setText(label);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
        button.addListener(SWT.Selection, event -> changed.run());
        return button;
    }
}

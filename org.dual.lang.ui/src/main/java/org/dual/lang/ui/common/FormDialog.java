package org.dual.lang.ui.common;

import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A small dialog of {@link Fields}, which says what is wrong with them and then does not accept them. */
public abstract class FormDialog extends StatusDialog {
    protected FormDialog(Shell parent, String title) {
        super(parent);
        setTitle(title);
        setHelpAvailable(false);
        setStatusLineAboveButtons(true);
    }

    protected abstract void fill(Composite form);

    protected abstract Optional<String> complaint();

    protected final void validate() {
        updateStatus(complaint().map(Status::error).orElse(Status.OK_STATUS));
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = Fields.form(area);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
                .applyTo(form);
        fill(form);
        return area;
    }
}

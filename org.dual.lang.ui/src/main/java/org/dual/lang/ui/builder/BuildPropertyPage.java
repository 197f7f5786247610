package org.dual.lang.ui.builder;

import java.util.Optional;
import org.dual.lang.ui.common.Fields;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PropertyPage;
import org.osgi.service.prefs.BackingStoreException;

/** Project Properties &gt; Dual. The builder notices the stored change by itself. */
public final class BuildPropertyPage extends PropertyPage {
    private Button generate;
    private Text folder;
    private Button simplify;

    @Override
    protected Control createContents(Composite parent) {
        Composite form = Fields.form(parent);
        generate = Fields.check(form, "&Generate core D for each file without errors", this::validate);
        folder = Fields.text(form, "&Folder:", this::validate);
        simplify = Fields.check(form, "&Simplify the encoding, as far as the laws allow", this::validate);
        show(BuildSettings.of(project()));
        return form;
    }

    @Override
    protected void performDefaults() {
        show(BuildSettings.DEFAULT);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        try {
            entered().store(project());
            return true;
        } catch (BackingStoreException e) {
            setErrorMessage("The settings could not be saved: " + e.getMessage());
            return false;
        }
    }

    private void show(BuildSettings settings) {
        generate.setSelection(settings.generate());
        simplify.setSelection(settings.simplify());
        folder.setText(settings.folder());
        validate();
    }

    private void validate() {
        folder.setEnabled(generate.getSelection());
        simplify.setEnabled(generate.getSelection());
        Optional<String> complaint = entered().complaint(project());
        setErrorMessage(complaint.orElse(null));
        setValid(complaint.isEmpty());
    }

    private BuildSettings entered() {
        return new BuildSettings(generate.getSelection(), folder.getText().strip(), simplify.getSelection());
    }

    private IProject project() {
        return Adapters.adapt(getElement(), IProject.class);
    }
}

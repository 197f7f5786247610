package org.dual.lang.ui.commands;

import org.dual.lang.ui.common.Fields;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Asks for the new name. */
final class RenameWizard extends RefactoringWizard {
    private final RenameRefactoring refactoring;

    RenameWizard(RenameRefactoring refactoring) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE);
        this.refactoring = refactoring;
        setDefaultPageTitle("Rename");
    }

    @Override
    protected void addUserInputPages() {
        addPage(new UserInputWizardPage("name") {
            private Text name;

            @Override
            public void createControl(Composite parent) {
                Composite form = Fields.form(parent);
                name = Fields.text(form, "New &name:", () -> {
                    refactoring.setNewName(name.getText().strip());
                    setPageComplete(
                            !name.getText().isBlank() && !name.getText().strip().equals(refactoring.oldName()));
                });
                name.setText(refactoring.oldName());
                name.selectAll();
                setControl(form);
            }
        });
    }
}

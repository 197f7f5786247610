package org.dual.lang.ui.refactoring;

import java.util.function.Consumer;
import org.dual.lang.ui.common.Fields;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A refactoring's dialog that asks for one text, which must differ from the present one. */
final class OneFieldWizard extends RefactoringWizard {
    private final String label;
    private final String present;
    private final String suggested;
    private final Consumer<String> entered;

    OneFieldWizard(Refactoring refactoring, String label, String present, String suggested, Consumer<String> entered) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE);
        this.label = label;
        this.present = present;
        this.suggested = suggested;
        this.entered = entered;
        setDefaultPageTitle(refactoring.getName());
    }

    void open(Shell shell) {
        open(this, shell);
    }

    static void open(RefactoringWizard wizard, Shell shell) {
        try {
            new RefactoringWizardOpenOperation(wizard).run(shell, wizard.getDefaultPageTitle());
        } catch (InterruptedException cancelled) {
            // Nothing has changed.
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new UserInputWizardPage("input") {
            private Text field;

            @Override
            public void createControl(Composite parent) {
                Composite form = Fields.form(parent);
                field = Fields.text(form, label, () -> {
                    String text = field.getText().strip();
                    entered.accept(text);
                    setPageComplete(!text.isEmpty() && !text.equals(present));
                });
                field.setText(suggested);
                field.selectAll();
                setControl(form);
            }
        });
    }
}

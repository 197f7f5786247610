package org.dual.lang.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.dual.lang.ui.common.Fields;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** File &gt; New &gt; Dual Project. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final Page page = new Page();

    private static final class Page extends WizardNewProjectCreationPage {
        private Button examples;

        Page() {
            super("project");
            setTitle("Dual Project");
            setDescription("Its files are checked and compiled to core D whenever you save.");
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            examples = Fields.check(Fields.form((Composite) getControl()), "Fill it with the &examples", () -> {});
        }
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Dual Project");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        Optional<java.net.URI> location = page.useDefaults() ? Optional.empty() : Optional.of(page.getLocationURI());
        boolean examples = page.examples.getSelection();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    Projects.create(project, location);
                    if (examples) {
                        Projects.addExamples(project);
                    }
                    Projects.addMain(project);
                }
            });
        } catch (InvocationTargetException e) {
            page.setErrorMessage(e.getCause().getMessage());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        Projects.show(project);
        return true;
    }
}

package org.dual.lang.ui.wizards;

import java.util.Optional;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** File &gt; New &gt; Dual File. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private WizardNewFileCreationPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Dual File");
        page = new WizardNewFileCreationPage("file", selection);
        page.setTitle("Dual File");
        page.setDescription("The name gets the extension .dual if it has none.");
        page.setFileExtension(DualFiles.EXTENSION);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Optional<IFile> file = Optional.ofNullable(page.createNewFile());
        file.flatMap(DualFiles::pathOf).ifPresent(path -> Editors.open(path, true));
        return file.isPresent();
    }
}

package org.dual.lang.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Fields;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** File &gt; New &gt; Dual File. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private static final String FUNCTIONAL = "pragma functional%s\n\ndef main = \"Hello, Dual!\"\n";

    /** A kind of file, and the text that it starts with. */
    private record Start(String name, String text) {}

    private static final class Page extends WizardNewFileCreationPage {
        private Start start = starts().get(0);

        Page(IStructuredSelection selection) {
            super("file", selection);
            setTitle("Dual File");
            setDescription("The name gets the extension .dual if it has none.");
            setFileExtension(DualFiles.EXTENSION);
        }

        @Override
        protected void createAdvancedControls(Composite parent) {
            Composite form = Fields.form(parent);
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
            Fields.choice(form, "&Language:", starts(), Start::name, chosen -> start = chosen);
            super.createAdvancedControls(parent);
        }

        @Override
        protected InputStream getInitialContents() {
            return new ByteArrayInputStream(start.text().getBytes(StandardCharsets.UTF_8));
        }
    }

    private Page page;

    private static List<Start> starts() {
        List<Start> starts = new ArrayList<>(List.of(new Start("System CD", "")));
        for (Discipline strategy : Discipline.values()) {
            starts.add(new Start(
                    "Functional, by " + strategy.strategy(), FUNCTIONAL.formatted(" " + strategy.strategy())));
        }
        starts.add(new Start("Functional, for any strategy", FUNCTIONAL.formatted("")));
        starts.add(new Start("Lambda-mu-mu~, with no types", "pragma lambdamu\n\ndef main(x, out a) = <x || a>\n"));
        return starts;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Dual File");
        page = new Page(selection);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Optional<IFile> file = Optional.ofNullable(page.createNewFile());
        file.ifPresent(Projects::show);
        return file.isPresent();
    }
}

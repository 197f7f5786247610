package org.dual.lang.ui.launch;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.run.Entries;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Fields;
import org.dual.lang.ui.common.Icons;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** The Program tab of a launch configuration. */
final class RunTab extends AbstractLaunchConfigurationTab {
    private static final List<String> STRATEGIES = Stream.concat(
                    Stream.of(""), Stream.of(Discipline.values()).map(Discipline::strategy))
            .toList();

    private Text file;
    private Text entry;
    private Text arguments;
    private Text fuel;
    private Combo engine;
    private Combo strategy;
    private Button core;

    @Override
    public String getName() {
        return "Program";
    }

    @Override
    public Image getImage() {
        return Icons.image("file");
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = Fields.form(parent);
        Runnable changed = this::updateLaunchConfigurationDialog;
        file = Fields.text(form, "F&ile:", changed);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("&Browse...");
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(browse);
        browse.addListener(SWT.Selection, event -> browse());
        entry = Fields.text(form, "&Entry:", changed);
        arguments = Fields.text(form, "&Arguments:", changed);
        arguments.setMessage("for the entry's Int, Bool and String inputs; quotes group words");
        fuel = Fields.text(form, "F&uel:", changed);
        fuel.setMessage("no limit");
        engine = Fields.choice(form, "En&gine:", RunSettings.ENGINES, changed);
        engine.setEnabled(
                !ILaunchManager.DEBUG_MODE.equals(getLaunchConfigurationDialog().getMode()));
        strategy = Fields.choice(form, "S&trategy, for pragma lambdamu:", STRATEGIES, changed);
        core = Fields.check(form, "Run the &core D encoding in place of the source", changed);
        setControl(form);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        IResource selected = DebugUITools.getSelectedResource();
        String name = DualFiles.isDual(selected) ? selected.getFullPath().toString() : "";
        RunSettings.of(name, Entries.DEFAULT).store(configuration);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            RunSettings settings = RunSettings.of(configuration);
            file.setText(settings.file());
            entry.setText(settings.entry());
            arguments.setText(settings.arguments());
            fuel.setText(settings.fuel());
            engine.select(Math.max(0, engine.indexOf(settings.engine())));
            strategy.select(Math.max(0, strategy.indexOf(settings.strategy())));
            core.setSelection(settings.core());
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        entered().store(configuration);
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> complaint = entered().complaint();
        setErrorMessage(complaint.orElse(null));
        return complaint.isEmpty();
    }

    private RunSettings entered() {
        return new RunSettings(
                file.getText(),
                entry.getText().strip(),
                arguments.getText(),
                fuel.getText().strip(),
                engine.getText(),
                strategy.getText(),
                core.getSelection());
    }

    private void browse() {
        try {
            ElementListSelectionDialog dialog = new ElementListSelectionDialog(getShell(), new LabelProvider());
            dialog.setTitle("Dual File");
            dialog.setMessage("Choose the file to run (* stands for any text):");
            dialog.setElements(DualFiles.in(DualFiles.root()).stream()
                    .map(IFile::getFullPath)
                    .toArray());
            if (dialog.open() == Window.OK) {
                file.setText(dialog.getFirstResult().toString());
            }
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
    }
}

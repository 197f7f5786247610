package org.dual.lang.ui.launch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.services.RunnableDefinition;
import org.dual.lang.run.Entries;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Fields;
import org.dual.lang.ui.common.Icons;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** The Program tab of a launch configuration. A job checks the fields against the file as they change. */
final class RunTab extends AbstractLaunchConfigurationTab {
    private static final List<String> STRATEGIES = Stream.concat(
                    Stream.of(""), Stream.of(Discipline.values()).map(Discipline::strategy))
            .toList();

    /** What the job found for some settings. There are no choices if the file cannot be run at all. */
    private record Checked(RunSettings settings, Optional<RunChoices> choices, Fitness fitness) {}

    private final Job checker = Cancellable.quietJob("Checking a launch configuration", this::check);
    private volatile RunSettings wanted = RunSettings.DEFAULT;
    private volatile Optional<Checked> checked = Optional.empty();
    private boolean filling;
    private boolean fresh = true;

    private Text file;
    private Combo entry;
    private Label parameters;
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
        Runnable changed = this::changed;
        checker.setSystem(true);
        file = Fields.text(form, "F&ile:", changed);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("&Browse...");
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(browse);
        browse.addListener(SWT.Selection, event -> browse());
        entry = Fields.suggesting(form, "&Entry:", changed);
        parameters = Fields.note(form, "Parameters:", "");
        arguments = Fields.text(form, "&Arguments:", changed);
        arguments.setMessage("one for each parameter, with spaces between; quotes group words");
        fuel = Fields.text(form, "F&uel:", changed);
        fuel.setMessage("no limit");
        engine = Fields.choice(form, "En&gine:", RunSettings.ENGINES, changed);
        engine.setEnabled(
                !ILaunchManager.DEBUG_MODE.equals(getLaunchConfigurationDialog().getMode()));
        strategy = Fields.choice(form, "S&trategy:", STRATEGIES, changed);
        Fields.note(form, "", "For a lambdamu or functional file that leaves it open.");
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
            filling = true;
            checked = Optional.empty();
            RunSettings settings = RunSettings.of(configuration);
            file.setText(settings.file());
            entry.setText(settings.entry());
            arguments.setText(settings.arguments());
            fuel.setText(settings.fuel());
            engine.select(Math.max(0, engine.indexOf(settings.engine())));
            strategy.select(Math.max(0, strategy.indexOf(settings.strategy())));
            core.setSelection(settings.core());
            recheck();
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        } finally {
            filling = false;
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        entered().store(configuration);
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<Fitness> fitness = checked.map(Checked::fitness);
        Optional<String> complaint = entered().complaint().or(() -> fitness.flatMap(Fitness::error));
        setErrorMessage(complaint.map(LegacyActionTools::escapeMnemonics).orElse(null));
        setWarningMessage(fitness.flatMap(Fitness::warning)
                .map(warning -> warning + ". A run stops where it needs one that is missing.")
                .orElse(null));
        return complaint.isEmpty();
    }

    @Override
    public void dispose() {
        checker.cancel();
        super.dispose();
    }

    private void changed() {
        if (!filling) {
            recheck();
            updateLaunchConfigurationDialog();
        }
    }

    private void recheck() {
        wanted = entered();
        checker.cancel();
        checker.schedule();
    }

    private void check(IProgressMonitor monitor) {
        RunSettings settings = wanted;
        Optional<RunChoices> known = checked.filter(
                        last -> last.settings().file().equals(settings.file()))
                .flatMap(Checked::choices);
        Checked found = Cancellable.call(monitor, () -> {
            try {
                RunChoices choices = known.orElseGet(() -> RunChoices.of(settings.path()));
                return new Checked(settings, Optional.of(choices), choices.fitness(settings));
            } catch (UsageException | Budget.Exceeded refusal) {
                return new Checked(
                        settings,
                        Optional.empty(),
                        Fitness.refused(refusal.getMessage().replaceAll("\n+", " ")));
            }
        });
        Plugin.onUiThread(() -> {
            if (!file.isDisposed() && settings.equals(entered())) {
                show(found);
            }
        });
    }

    private void show(Checked found) {
        checked = Optional.of(found);
        String[] names = found.choices().stream()
                .flatMap(choices -> choices.entries().stream())
                .map(RunnableDefinition::name)
                .toArray(String[]::new);
        if (!Arrays.equals(names, entry.getItems())) {
            filling = true;
            entry.setItems(names);
            entry.setText(found.settings().entry());
            filling = false;
        }
        parameters.setText(found.choices()
                .map(choices -> choices.parametersOf(found.settings().entry()))
                .orElse(""));
        strategy.setEnabled(!strategy.getText().isEmpty()
                || found.choices().map(RunChoices::takesStrategy).orElse(true));
        updateLaunchConfigurationDialog();
        if (fresh) {
            fresh = false;
            focusOnWhatIsMissing(found.fitness());
        }
    }

    /** A dialog that has opened to ask for something can be answered from the keyboard at once. */
    private void focusOnWhatIsMissing(Fitness fitness) {
        if (!fitness.missing().isEmpty()) {
            arguments.setFocus();
        } else if (!fitness.isComplete()
                && strategy.isEnabled()
                && strategy.getText().isEmpty()) {
            strategy.setFocus();
        }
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
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(getShell(), new LabelProvider());
        dialog.setTitle("Dual File");
        dialog.setMessage("Choose the file to run (* stands for any text):");
        dialog.setElements(DualFiles.in(DualFiles.root()).stream()
                .filter(each -> !DualFiles.isDerived(each))
                .map(IFile::getFullPath)
                .toArray());
        if (dialog.open() == Window.OK) {
            file.setText(dialog.getFirstResult().toString());
        }
    }
}

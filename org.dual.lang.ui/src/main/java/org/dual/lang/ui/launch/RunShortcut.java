package org.dual.lang.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.services.RunnableDefinition;
import org.dual.lang.run.Entries;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Run As and Debug As &gt; Dual Program, and the links above definitions. */
public final class RunShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection items) {
            Optional.ofNullable(Adapters.adapt(items.getFirstElement(), IFile.class))
                    .flatMap(DualFiles::pathOf)
                    .ifPresent(file -> launch(file, Entries.DEFAULT, mode));
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        DualFiles.pathOf(editor.getEditorInput()).ifPresent(file -> launch(file, Entries.DEFAULT, mode));
    }

    /**
     * Runs a definition, by its stored configuration if it has one. If the file lacks it, the user picks another. The
     * dialog opens for as long as something is wrong or missing.
     */
    public static void launch(Path file, String wanted, String mode) {
        String title = "Cannot Run " + file.getFileName();
        Cancellable.busy(title, () -> RunChoices.of(file))
                .ifPresent(offer -> pick(offer, wanted, title).ifPresent(entry -> {
                    try {
                        ILaunchConfiguration configuration = configurationOf(FileIdentity.of(file), entry.name());
                        RunSettings settings = RunSettings.of(configuration);
                        Cancellable.busy(title, () -> offer.fitness(settings)).ifPresent(fitness -> {
                            if (fitness.isComplete()) {
                                DebugUITools.launch(configuration, mode);
                            } else {
                                edit(configuration, mode);
                            }
                        });
                    } catch (CoreException e) {
                        Dialogs.refuse(title, e.getMessage());
                    }
                }));
    }

    /** Opens the launch dialog on a configuration. */
    static void edit(ILaunchConfiguration configuration, String mode) {
        DebugUITools.openLaunchConfigurationDialogOnGroup(
                Editors.page().getWorkbenchWindow().getShell(),
                new StructuredSelection(configuration),
                DebugUITools.getLaunchGroup(configuration, mode).getIdentifier());
    }

    private static Optional<RunnableDefinition> pick(RunChoices offer, String wanted, String title) {
        List<RunnableDefinition> entries = offer.entries();
        if (entries.isEmpty()) {
            Dialogs.refuse(title, "It has no main, and no definition whose inputs can be given as arguments.");
            return Optional.empty();
        }
        return entries.stream()
                .filter(definition -> definition.name().equals(wanted) || entries.size() == 1)
                .findFirst()
                .or(() -> ask(entries));
    }

    private static Optional<RunnableDefinition> ask(List<RunnableDefinition> entries) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                Editors.page().getWorkbenchWindow().getShell(),
                LabelProvider.createTextProvider(item -> ((RunnableDefinition) item).name()));
        dialog.setTitle("Dual Program");
        dialog.setMessage("There is no main. Choose the definition to run:");
        dialog.setElements(entries.toArray());
        return dialog.open() == Window.OK
                ? Optional.of((RunnableDefinition) dialog.getFirstResult())
                : Optional.empty();
    }

    private static ILaunchConfiguration configurationOf(Path file, String entry) throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(RunSettings.TYPE);
        for (ILaunchConfiguration stored : manager.getLaunchConfigurations(type)) {
            RunSettings settings = RunSettings.of(stored);
            if (settings.path().equals(file) && settings.entry().equals(entry)) {
                return stored;
            }
        }
        String name = file.getFileName() + (entry.equals(Entries.DEFAULT) ? "" : " " + entry);
        ILaunchConfigurationWorkingCopy made = type.newInstance(null, manager.generateLaunchConfigurationName(name));
        RunSettings.of(DualFiles.nameOf(file), entry).store(made);
        return made.doSave();
    }
}

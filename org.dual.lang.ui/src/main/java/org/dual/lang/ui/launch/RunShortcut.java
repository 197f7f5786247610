package org.dual.lang.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.services.RunnableDefinition;
import org.dual.lang.ide.services.Runnables;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.run.Entries;
import org.dual.lang.source.UsageException;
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

    /** Runs a definition, by its stored configuration if it has one. If the file lacks it, the user picks another. */
    public static void launch(Path file, String wanted, String mode) {
        Map<Path, String> unsaved = DualFiles.unsaved();
        Cancellable.busy("Cannot Run " + file.getFileName(), () -> {
                    Snapshot snapshot = Snapshot.of(file, DualFiles.textOf(file, unsaved), unsaved);
                    Dialogs.requireClean(file, snapshot.analysis());
                    List<RunnableDefinition> runnable = Runnables.of(snapshot);
                    if (runnable.isEmpty()) {
                        throw new UsageException(file.getFileName() + " has no definition that can be run.");
                    }
                    return new Choices(runnable, snapshot.analysis().pragmas().lambdamu());
                })
                .ifPresent(choices -> choices.pick(wanted)
                        .ifPresent(entry -> start(
                                file,
                                entry.name(),
                                choices.lambdamu() || !entry.inputs().isEmpty(),
                                mode)));
    }

    private record Choices(List<RunnableDefinition> runnable, boolean lambdamu) {
        Optional<RunnableDefinition> pick(String wanted) {
            return runnable.stream()
                    .filter(definition -> definition.name().equals(wanted) || runnable.size() == 1)
                    .findFirst()
                    .or(this::ask);
        }

        private Optional<RunnableDefinition> ask() {
            ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                    Editors.page().getWorkbenchWindow().getShell(),
                    LabelProvider.createTextProvider(item -> ((RunnableDefinition) item).name()));
            dialog.setTitle("Dual Program");
            dialog.setMessage("There is no main. Choose the definition to run:");
            dialog.setElements(runnable.toArray());
            return dialog.open() == Window.OK
                    ? Optional.of((RunnableDefinition) dialog.getFirstResult())
                    : Optional.empty();
        }
    }

    /** A new configuration that wants arguments or a strategy is shown first. */
    private static void start(Path file, String entry, boolean wantsMore, String mode) {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(RunSettings.TYPE);
        try {
            for (ILaunchConfiguration stored : manager.getLaunchConfigurations(type)) {
                RunSettings settings = RunSettings.of(stored);
                if (settings.path().equals(file) && settings.entry().equals(entry)) {
                    DebugUITools.launch(stored, mode);
                    return;
                }
            }
            String name = file.getFileName() + (entry.equals(Entries.DEFAULT) ? "" : " " + entry);
            ILaunchConfigurationWorkingCopy made =
                    type.newInstance(null, manager.generateLaunchConfigurationName(name));
            RunSettings.of(DualFiles.nameOf(file), entry).store(made);
            ILaunchConfiguration saved = made.doSave();
            if (wantsMore) {
                DebugUITools.openLaunchConfigurationDialogOnGroup(
                        Editors.page().getWorkbenchWindow().getShell(),
                        new StructuredSelection(saved),
                        DebugUITools.getLaunchGroup(saved, mode).getIdentifier());
            } else {
                DebugUITools.launch(saved, mode);
            }
        } catch (CoreException e) {
            Dialogs.refuse("Cannot Run " + file.getFileName(), e.getMessage());
        }
    }
}

package org.dual.lang.ui.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.run.Entries;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.launch.RunSettings;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

/** Points a launch configuration at another file or entry. One that has the name it was given keeps it in step. */
final class LaunchChange extends Change {
    /** What a configuration runs, as {@link RunSettings} has it. */
    record Target(String file, String entry) {
        String name() {
            return IPath.fromOSString(file).lastSegment() + (entry.equals(Entries.DEFAULT) ? "" : " " + entry);
        }
    }

    private final ILaunchConfiguration configuration;
    private final Target target;

    private LaunchChange(ILaunchConfiguration configuration, Target target) {
        this.configuration = configuration;
        this.target = target;
    }

    /** The changes to all configurations for which a new target is found. */
    static List<Change> all(Function<RunSettings, Optional<Target>> retarget) throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        List<Change> changes = new ArrayList<>();
        for (ILaunchConfiguration stored :
                manager.getLaunchConfigurations(manager.getLaunchConfigurationType(RunSettings.TYPE))) {
            retarget.apply(RunSettings.of(stored)).ifPresent(target -> changes.add(new LaunchChange(stored, target)));
        }
        return changes;
    }

    @Override
    public String getName() {
        return "Make the launch configuration '" + configuration.getName() + "' run " + target.entry + " of "
                + target.file;
    }

    @Override
    public Change perform(IProgressMonitor monitor) throws CoreException {
        RunSettings settings = RunSettings.of(configuration);
        Target old = new Target(settings.file(), settings.entry());
        ILaunchConfigurationWorkingCopy copy = configuration.getWorkingCopy();
        if (!old.entry.equals(target.entry)) {
            copy.setAttribute(RunSettings.ENTRY, target.entry);
        }
        if (!old.file.equals(target.file)) {
            copy.setAttribute(RunSettings.FILE, target.file);
            if (configuration.getMappedResources() != null) {
                copy.setMappedResources(
                        new IResource[] {DualFiles.root().getFile(IPath.fromPortableString(target.file))});
            }
        }
        // A shared one is a file, which may be among those that are about to move.
        if (configuration.isLocal()
                && configuration.getName().equals(old.name())
                && !old.name().equals(target.name())) {
            copy.rename(DebugPlugin.getDefault().getLaunchManager().generateLaunchConfigurationName(target.name()));
        }
        return new LaunchChange(copy.doSave(), old);
    }

    @Override
    public void initializeValidationData(IProgressMonitor monitor) {}

    /** The file of a shared one may have moved with its folder, and is then back before an undo reaches it. */
    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) {
        return configuration.isLocal() && !configuration.exists()
                ? RefactoringStatus.createFatalErrorStatus(
                        "The launch configuration '" + configuration.getName() + "' is gone.")
                : new RefactoringStatus();
    }

    @Override
    public Object getModifiedElement() {
        return configuration;
    }
}

package org.dual.lang.ui.launch;

import org.dual.lang.calculus.Budget;
import org.dual.lang.driver.Workspace;
import org.dual.lang.ide.paper.Refusals;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.stepper.StepperLaunch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Runs a program in a process of its own, or in debug mode opens it in the stepper. */
public final class DualLaunchDelegate extends LaunchConfigurationDelegate {

    @Override
    public ILaunch getLaunch(ILaunchConfiguration configuration, String mode) {
        return mode.equals(ILaunchManager.DEBUG_MODE) ? new StepperLaunch(configuration) : null;
    }

    /** A run reads the sources, not what the builder writes. */
    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    /** Only the file and its imports matter, so other errors in the project raise no question. */
    @Override
    public boolean finalLaunchCheck(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return true;
    }

    /** Breakpoints do not ask for debug mode, which is another way to look at a run and no way to make it. */
    @Override
    protected IBreakpoint[] getBreakpoints(ILaunchConfiguration configuration) {
        return null;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        RunSettings settings = RunSettings.of(configuration);
        try {
            Fitness fitness = Cancellable.call(monitor, () -> settings.complaint()
                    .map(Fitness::refused)
                    .orElseGet(() -> Fitness.of(
                            settings, Refusals.requireClean(settings.path(), new Workspace().load(settings.path())))));
            String note = fitness.warning()
                    .map(warning -> "note: " + warning + " in " + DialogWording.DIALOG + "\n")
                    .orElse("");
            if (fitness.error().isPresent()) {
                DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
                Plugin.onUiThread(() -> RunShortcut.edit(configuration, mode));
            } else if (launch instanceof StepperLaunch stepping) {
                stepping.start(fitness.invocation().orElseThrow());
            } else {
                DualProcess.start(
                        launch,
                        settings.path(),
                        settings.file(),
                        settings.commandLine(),
                        errors -> new DialogWording(note, errors));
            }
        } catch (UsageException | Budget.Exceeded refusal) {
            DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
            Dialogs.refuse("Cannot Run " + configuration.getName(), refusal.getMessage());
        } catch (OperationCanceledException cancelled) {
            DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
        }
    }
}

package org.dual.lang.ui.launch;

import java.util.function.Function;
import org.dual.lang.calculus.Budget;
import org.dual.lang.debug.Dialect;
import org.dual.lang.driver.Runs;
import org.dual.lang.driver.Workspace;
import org.dual.lang.ide.paper.Refusals;
import org.dual.lang.source.Source;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.debug.DualTarget;
import org.dual.lang.ui.stepper.StepperView;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IViewPart;

/** Runs a program in a process of its own, or in debug mode under the debugger. */
public final class DualLaunchDelegate extends LaunchConfigurationDelegate {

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
            } else if (mode.equals(ILaunchManager.DEBUG_MODE)) {
                Fitness.Run run = fitness.run().orElseThrow();
                Function<Source, Dialect> dialects = Runs.dialects(run.analysis());
                DualTarget target = Cancellable.call(
                        monitor, () -> new DualTarget(launch, settings.path(), run.invocation(), dialects));
                boolean inCalculus = !dialects.apply(run.analysis().source()).translated();
                target.start(note);
                Plugin.onUiThread(() -> show(target, inCalculus));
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

    /** The views open in the user's own perspective. The Stepper is for those who write in the calculus. */
    private static void show(DualTarget target, boolean inCalculus) {
        Editors.page().showActionSet(IDebugUIConstants.DEBUG_ACTION_SET);
        Editors.view(IDebugUIConstants.ID_DEBUG_VIEW, IViewPart.class);
        Editors.view(IDebugUIConstants.ID_VARIABLE_VIEW, IViewPart.class);
        boolean byRules = inCalculus && !target.hasBreakpoints();
        if (inCalculus) {
            Editors.view(StepperView.ID, StepperView.class).ifPresent(stepper -> {
                stepper.follow(target.thread());
                if (byRules) {
                    Editors.page().activate(stepper);
                }
            });
        }
        target.thread().begin(byRules);
    }
}

package org.dual.lang.ui.launch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Budget;
import org.dual.lang.run.Invocation;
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
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Runs a program in a process of its own, or in debug mode opens it in the stepper. */
public final class DualLaunchDelegate extends LaunchConfigurationDelegate {
    static final String PROCESS_TYPE = "org.dual";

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
            settings.complaint().ifPresent(complaint -> {
                throw new UsageException(complaint);
            });
            Invocation invocation = Cancellable.call(monitor, settings::prepare);
            if (launch instanceof StepperLaunch stepping) {
                stepping.start(invocation);
            } else {
                start(settings, launch);
            }
        } catch (UsageException | Budget.Exceeded refusal) {
            DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
            Dialogs.refuse("Cannot Run " + configuration.getName(), refusal.getMessage());
        } catch (OperationCanceledException cancelled) {
            DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
        }
    }

    private static void start(RunSettings settings, ILaunch launch) throws CoreException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + Plugin.file("lib/jvm.options"));
        command.addAll(List.of("-jar", Plugin.file("lib/dual.jar").toString()));
        command.addAll(settings.commandLine());
        String[] words = command.toArray(String[]::new);
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        Process process = DebugPlugin.exec(words, settings.path().getParent().toFile());
        if (process != null) {
            Map<String, String> attributes = Map.of(
                    IProcess.ATTR_PROCESS_TYPE,
                    PROCESS_TYPE,
                    IProcess.ATTR_CMDLINE,
                    DebugPlugin.renderArguments(words, null));
            DebugPlugin.newProcess(launch, process, settings.file(), attributes);
        }
    }
}

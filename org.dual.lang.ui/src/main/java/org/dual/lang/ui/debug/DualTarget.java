package org.dual.lang.ui.debug;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.debug.Debugger;
import org.dual.lang.debug.Dialect;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.Source;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.launch.DualProcess;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.console.ConsolePlugin;

/** A program that is being debugged. */
public final class DualTarget extends DualElement implements IDebugTarget {
    private final ILaunch launch;
    private final String name;
    private final Stops stops;
    private final DebugConsole console;
    private final DualThread thread;
    private final IBreakpointManagerListener skipping;
    private IProcess process;

    /** Prepares the run, which takes time. Relative paths in the program start from the file's folder. */
    public DualTarget(ILaunch launch, Path file, Invocation invocation, Function<Source, Dialect> dialects) {
        super(null);
        this.launch = launch;
        name = file.getFileName().toString();
        stops = new Stops(invocation.program());
        skipping = enabled -> stops.update();
        console = new DebugConsole(file.getParent(), this::terminate, this::readingChanged);
        thread = new DualThread(
                this, invocation.entry().text(), new Debugger(invocation, console.world(), dialects), stops, console);
    }

    /** Whether any breakpoint is in the program. If none is, the run waits at its start. */
    public boolean hasBreakpoints() {
        return !stops.isEmpty();
    }

    /** Joins the launch. The note comes first in the console. */
    public void start(String note) {
        DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
        DebugPlugin.getDefault().getBreakpointManager().addBreakpointManagerListener(skipping);
        launch.setSourceLocator(frame -> ((DualFrame) frame).file().orElse(null));
        process = DualProcess.join(
                launch, console, launch.getLaunchConfiguration().getName(), Map.of());
        console.complain(note);
        launch.addDebugTarget(this);
        fireCreationEvent();
    }

    /** A program that waits for input brings its console to the front. */
    private void readingChanged() {
        thread.fireChangeEvent(DebugEvent.STATE);
        if (console.isReading()) {
            Plugin.onUiThread(() -> Optional.ofNullable(DebugUITools.getConsole(process))
                    .ifPresent(ConsolePlugin.getDefault().getConsoleManager()::showConsoleView));
        }
    }

    /** Called by the thread as it ends. */
    void ended() {
        DebugPlugin.getDefault().getBreakpointManager().removeBreakpointListener(this);
        DebugPlugin.getDefault().getBreakpointManager().removeBreakpointManagerListener(skipping);
        console.close();
        fireTerminateEvent();
    }

    @Override
    public DualThread thread() {
        return thread;
    }

    @Override
    String label() {
        return (isTerminated() ? "<terminated> " : "") + name;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public IDebugTarget getDebugTarget() {
        return this;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public IProcess getProcess() {
        return process;
    }

    @Override
    public IThread[] getThreads() {
        return hasThreads() ? new IThread[] {thread} : new IThread[0];
    }

    @Override
    public boolean hasThreads() {
        return !isTerminated();
    }

    @Override
    public boolean supportsBreakpoint(IBreakpoint breakpoint) {
        return breakpoint instanceof DualBreakpoint;
    }

    @Override
    public void breakpointAdded(IBreakpoint breakpoint) {
        stops.update();
    }

    @Override
    public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
        stops.update();
    }

    @Override
    public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
        stops.update();
    }

    @Override
    public boolean canDisconnect() {
        return false;
    }

    @Override
    public void disconnect() throws DebugException {
        notSupported("A Dual run cannot go on without its debugger.", null);
    }

    @Override
    public boolean isDisconnected() {
        return false;
    }

    @Override
    public boolean supportsStorageRetrieval() {
        return false;
    }

    @Override
    public IMemoryBlock getMemoryBlock(long address, long length) throws DebugException {
        throw new DebugException(Status.error("A Dual run has no memory blocks."));
    }
}

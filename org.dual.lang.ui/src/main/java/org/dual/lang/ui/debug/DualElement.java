package org.dual.lang.ui.debug;

import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;

/** A target, its one thread, or a frame. The Debug view may send a command to any, and the thread carries it out. */
public abstract class DualElement extends DebugElement implements ISuspendResume, ITerminate {
    DualElement(IDebugTarget target) {
        super(target);
    }

    abstract DualThread thread();

    /** For the Debug view. */
    abstract String label();

    @Override
    public String getModelIdentifier() {
        return DualBreakpoint.MODEL;
    }

    @Override
    public boolean isSuspended() {
        return thread().state() == DualThread.State.SUSPENDED;
    }

    @Override
    public boolean isTerminated() {
        return thread().state() == DualThread.State.TERMINATED;
    }

    @Override
    public boolean canResume() {
        return isSuspended();
    }

    @Override
    public boolean canSuspend() {
        return !isSuspended() && !isTerminated();
    }

    @Override
    public boolean canTerminate() {
        return !isTerminated();
    }

    @Override
    public void resume() {
        thread().run();
    }

    @Override
    public void suspend() {
        thread().pause();
    }

    @Override
    public void terminate() {
        thread().end();
    }
}

package org.dual.lang.ui.debug;

import org.dual.lang.calculus.Lists;
import org.dual.lang.debug.Debugger;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStep;

/** The thread or one of its frames. */
public abstract class SteppingElement extends DualElement implements IStep {
    SteppingElement(IDebugTarget target) {
        super(target);
    }

    /** How many frames are above this one. */
    abstract int depth();

    @Override
    public boolean isStepping() {
        return thread().state() == DualThread.State.STEPPING;
    }

    @Override
    public boolean canStepInto() {
        return canStepOver() && depth() == 0;
    }

    @Override
    public boolean canStepOver() {
        return isSuspended() && thread().outcome().isEmpty();
    }

    @Override
    public boolean canStepReturn() {
        return canStepOver();
    }

    @Override
    public void stepInto() {
        thread().step(DebugEvent.STEP_INTO, Debugger::stepInto);
    }

    @Override
    public void stepOver() {
        int depth = depth();
        thread().step(DebugEvent.STEP_OVER, (run, stops) -> run.stepOver(Lists.last(run.frames(depth + 1)), stops));
    }

    @Override
    public void stepReturn() {
        int depth = depth();
        thread().step(DebugEvent.STEP_RETURN, (run, stops) -> run.stepReturn(Lists.last(run.frames(depth + 1)), stops));
    }
}

package org.dual.lang.ui.debug;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.debug.ui.DebugUITools;

/** Step Back, in the run that the Debug view has selected. */
public final class StepBackCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (DebugUITools.getDebugContext() instanceof DualElement selected) {
            selected.thread().stepBack();
        }
        return null;
    }
}

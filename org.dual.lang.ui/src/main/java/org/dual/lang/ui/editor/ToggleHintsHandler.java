package org.dual.lang.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows or hides the inferred disciplines in all Dual editors, which listen to the command's state. */
public final class ToggleHintsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
        HandlerUtil.toggleCommandState(event.getCommand());
        return null;
    }
}

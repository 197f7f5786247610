package org.dual.lang.ui.debug;

import org.dual.lang.ui.common.DualFiles;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;

/** Run to Line. */
public final class RunToLine implements IRunToLineTarget {
    @Override
    public void runToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
        DualFiles.pathOf(((IEditorPart) part).getEditorInput())
                .ifPresent(file ->
                        ((DualElement) target).thread().runTo(file, ((ITextSelection) selection).getStartLine() + 1));
    }

    @Override
    public boolean canRunToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
        return target instanceof DualElement && target.canResume() && selection instanceof ITextSelection;
    }
}

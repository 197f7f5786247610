package org.dual.lang.ui.builder;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;

/** Configure &gt; Add or Remove Dual Nature. */
public final class ToggleNatureHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IProject project = Adapters.adapt(selected, IProject.class);
            if (project != null) {
                Job.create("Configuring " + project.getName(), (ICoreRunnable)
                                monitor -> DualNature.set(project, !DualNature.isOn(project), monitor))
                        .schedule();
            }
        }
        return null;
    }
}

package org.dual.lang.ui.refactoring;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Dialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ltk.ui.refactoring.resource.MoveResourcesWizard;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Refactor &gt; Move: for the selected files and folders, the selected project, or the file of the active editor. */
public final class MoveCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
        List<IResource> resources = resourcesOf(event);
        if (resources.size() == 1 && resources.get(0) instanceof IProject project && project.isOpen()) {
            ProjectMove move = new ProjectMove(project);
            String present = project.getLocation().toOSString();
            new OneFieldWizard(move, "New &location:", present, present, move::setDestination).open(shell);
        } else if (!resources.isEmpty() && resources.stream().noneMatch(IProject.class::isInstance)) {
            OneFieldWizard.open(new MoveResourcesWizard(resources.toArray(IResource[]::new)), shell);
        } else {
            Dialogs.refuse("Move", "Select files and folders of the workspace, or one open project.");
        }
        return null;
    }

    static List<IResource> resourcesOf(ExecutionEvent event) {
        Stream<?> selected = HandlerUtil.getActivePart(event) instanceof IEditorPart editor
                ? Stream.of(editor.getEditorInput())
                : HandlerUtil.getCurrentStructuredSelection(event).stream();
        return selected.map(element -> Adapters.adapt(element, IResource.class))
                .filter(Objects::nonNull)
                .toList();
    }
}

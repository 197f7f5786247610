package org.dual.lang.ui.refactoring;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;

/** Takes part when a file, a folder or a project is renamed. */
public final class ResourceRenameParticipant extends RenameParticipant {
    private final ResourceMoves moves = new ResourceMoves();

    @Override
    protected boolean initialize(Object element) {
        if (element instanceof IResource resource && getArguments().getUpdateReferences()) {
            moves.add(resource, resource.getParent(), getArguments().getNewName());
            return true;
        }
        return false;
    }

    @Override
    public String getName() {
        return ResourceMoves.NAME;
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return moves.check(monitor);
    }

    @Override
    public Change createPreChange(IProgressMonitor monitor) {
        return moves.changes();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return null;
    }
}

package org.dual.lang.ui.refactoring;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;

/** Takes part when files and folders are moved, once for all of them, since they may import each other. */
public final class ResourceMoveParticipant extends MoveParticipant implements ISharableParticipant {
    private final ResourceMoves moves = new ResourceMoves();

    @Override
    protected boolean initialize(Object element) {
        addElement(element, getArguments());
        return getArguments().getUpdateReferences();
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
        IContainer destination = Adapters.adapt(((MoveArguments) arguments).getDestination(), IContainer.class);
        if (element instanceof IResource resource && destination != null) {
            moves.add(resource, destination, resource.getName());
        }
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

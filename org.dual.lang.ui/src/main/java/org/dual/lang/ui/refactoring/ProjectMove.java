package org.dual.lang.ui.refactoring;

import java.util.Optional;
import org.dual.lang.ui.common.DualFiles;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.ResourceChange;

/** Moves a project's folder on the disk. Eclipse's own Move for projects is no refactoring, so nothing could follow it. */
final class ProjectMove extends Refactoring {
    private final IProject project;
    private ResourceMoves moves = new ResourceMoves();
    private IPath destination;

    ProjectMove(IProject project) {
        this.project = project;
    }

    void setDestination(String folder) {
        destination = IPath.fromOSString(folder);
    }

    @Override
    public String getName() {
        return "Move " + project.getName();
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        if (!destination.isAbsolute() || destination.toFile().exists()) {
            return RefactoringStatus.createFatalErrorStatus("Give the full path of a folder that does not exist yet.");
        }
        IStatus allowed = project.getWorkspace().validateProjectLocation(project, stored(destination));
        if (!allowed.isOK()) {
            return RefactoringStatus.createFatalErrorStatus(allowed.getMessage());
        }
        moves = new ResourceMoves();
        moves.relocate(project.getLocation(), destination);
        return moves.check(monitor);
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        CompositeChange all = new CompositeChange(getName());
        Optional.ofNullable(moves.changes()).ifPresent(all::add);
        all.add(new Relocation(destination));
        return all;
    }

    /** Eclipse stores no location for a project at its default one. */
    private IPath stored(IPath location) {
        return location.equals(DualFiles.root().getLocation().append(project.getName())) ? null : location;
    }

    private final class Relocation extends ResourceChange {
        private final IPath location;

        Relocation(IPath location) {
            this.location = location;
        }

        @Override
        protected IResource getModifiedResource() {
            return project;
        }

        @Override
        public String getName() {
            return "Move " + project.getName() + " to " + location.toOSString();
        }

        @Override
        public Change perform(IProgressMonitor monitor) throws CoreException {
            Change undo = new Relocation(project.getLocation());
            IProjectDescription description = project.getDescription();
            description.setLocation(stored(location));
            project.move(description, IResource.FORCE | IResource.SHALLOW, monitor);
            return undo;
        }
    }
}

package org.dual.lang.ui.refactoring;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ide.refactoring.FileMoves;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Edits;
import org.dual.lang.ui.launch.RunSettings;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;

/** Resources that are about to be renamed or moved, and the changes by which imports and launches follow them. */
final class ResourceMoves {
    static final String NAME = "Update Dual imports and launch configurations";

    private final Map<IPath, IPath> inWorkspace = new HashMap<>();
    private final Map<Path, Path> onDisk = new HashMap<>();
    private final CompositeChange changes = new CompositeChange(NAME);

    /** A linked resource, and a project with a location of its own, stay where they are on the disk. */
    void add(IResource resource, IContainer parent, String name) {
        inWorkspace.put(resource.getFullPath(), parent.getFullPath().append(name));
        IPath location = resource.getLocation();
        boolean stays = resource.isLinked()
                || (resource instanceof IProject
                        && !parent.getLocation().append(resource.getName()).equals(location));
        if (!stays && location != null && parent.getLocation() != null) {
            relocate(location, parent.getLocation().append(name));
        }
    }

    void relocate(IPath from, IPath to) {
        onDisk.put(from.toPath(), to.toPath());
    }

    /** Works the changes out, and warns of a file that cannot take its own. */
    RefactoringStatus check(IProgressMonitor monitor) {
        try {
            return collect(monitor);
        } catch (CoreException e) {
            return RefactoringStatus.create(e.getStatus());
        }
    }

    private RefactoringStatus collect(IProgressMonitor monitor) throws CoreException {
        RefactoringStatus status = new RefactoringStatus();
        FileMoves moves = new FileMoves(onDisk);
        List<Path> files = DualFiles.sources();
        Map<Path, String> unsaved = DualFiles.unsaved();
        changes.clear();
        Cancellable.call(monitor, () -> moves.importChanges(files, unsaved)).forEach((path, edits) -> {
            IFile file = editedAt(path).orElseThrow();
            if (file.isReadOnly()) {
                status.addWarning(
                        "The imports of " + file.getFullPath() + " cannot be updated, since it is read-only.");
            } else {
                TextFileChange change = new TextFileChange(file.getName(), file);
                change.setEdit(Edits.of(edits));
                changes.add(change);
            }
        });
        LaunchChange.all(settings ->
                        destinationOf(settings, moves).map(file -> new LaunchChange.Target(file, settings.entry())))
                .forEach(changes::add);
        return status;
    }

    /** To be made before the resources move. Null if there are none, as Eclipse asks. */
    Change changes() {
        return changes.getChildren().length == 0 ? null : changes;
    }

    private Optional<String> destinationOf(RunSettings settings, FileMoves moves) {
        IPath file = IPath.fromOSString(settings.file());
        if (!(DualFiles.root().findMember(file) instanceof IFile)) {
            return moves.destinationOf(settings.path()).map(Path::toString);
        }
        return inWorkspace.entrySet().stream()
                .filter(move -> move.getKey().isPrefixOf(file))
                .map(move -> move.getValue()
                        .append(file.makeRelativeTo(move.getKey()))
                        .toString())
                .findFirst();
    }

    /** The workspace's file at a path. Of a file and the links to it, that is the one that is open. */
    static Optional<IFile> editedAt(Path path) {
        return Stream.of(FileBuffers.getTextFileBufferManager().getFileBuffers())
                .flatMap(buffer -> Stream.ofNullable(buffer.getLocation()))
                .map(location -> DualFiles.root().findMember(location))
                .filter(open ->
                        open instanceof IFile && DualFiles.pathOf(open).equals(Optional.of(FileIdentity.of(path))))
                .map(IFile.class::cast)
                .findFirst()
                .or(() -> DualFiles.fileAt(path));
    }
}

package org.dual.lang.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Edits;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;

/** Turns the changes of the renaming service into a change of the workspace. */
final class RenameRefactoring extends Refactoring {
    private final Snapshot snapshot;
    private final IDocument document;
    private final int offset;
    private final String oldName;
    private String newName;
    private Map<Path, List<TextChange>> changes = Map.of();

    /** Throws a {@link UsageException} if nothing there can be renamed. */
    RenameRefactoring(Snapshot snapshot, IDocument document, int offset) {
        this.snapshot = snapshot;
        this.document = document;
        this.offset = offset;
        try {
            Extent name = Renaming.nameAt(snapshot, offset);
            oldName = snapshot.text().substring(name.start(), name.end());
        } catch (Renaming.Refused refusal) {
            throw new UsageException(refusal.getMessage());
        }
    }

    String oldName() {
        return oldName;
    }

    void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename " + oldName;
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        List<Path> files = DualFiles.sources();
        try {
            changes = Cancellable.call(monitor, () -> rename(files));
        } catch (UsageException refusal) {
            return RefactoringStatus.createFatalErrorStatus(refusal.getMessage());
        }
        for (Path file : changes.keySet()) {
            if (DualFiles.fileAt(file).map(IFile::isReadOnly).orElse(!file.equals(snapshot.file()))) {
                return RefactoringStatus.createFatalErrorStatus(
                        file + " would change, but is read-only or outside the workspace.");
            }
        }
        return new RefactoringStatus();
    }

    private Map<Path, List<TextChange>> rename(List<Path> files) {
        try {
            return Renaming.rename(snapshot, offset, newName, files);
        } catch (Renaming.Refused refusal) {
            throw new UsageException(refusal.getMessage());
        }
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        CompositeChange all = new CompositeChange(getName());
        changes.forEach((path, edits) -> {
            String name = path.getFileName().toString();
            Optional<IFile> file = DualFiles.fileAt(path);
            var change = file.isPresent() ? new TextFileChange(name, file.get()) : new DocumentChange(name, document);
            change.setEdit(Edits.of(edits));
            all.add(change);
        });
        return all;
    }
}

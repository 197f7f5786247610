package org.dual.lang.ui.refactoring;

import java.lang.reflect.InvocationTargetException;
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
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Edits;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.CreateChangeOperation;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.IProgressService;

/** Turns the changes of the renaming service into a change of the workspace and its launch configurations. */
final class RenameRefactoring extends Refactoring {
    private static final String TITLE = "Rename";

    private final Snapshot snapshot;
    private final IDocument document;
    private final Optional<IFile> edited;
    private final Extent name;
    private final List<Extent> namesInFile;
    private String newName;
    private Map<Path, List<TextChange>> changes = Map.of();

    private RenameRefactoring(DualEditor editor, IDocument document, int offset) {
        this.snapshot = editor.snapshot();
        this.document = document;
        this.edited = DualFiles.fileOf(editor.getEditorInput());
        this.name = orRefuse(() -> Renaming.nameAt(snapshot, offset));
        this.namesInFile = orRefuse(() -> Renaming.namesAt(snapshot, offset));
    }

    /** Empty, after a dialog that says why, if nothing there can be renamed. */
    static Optional<RenameRefactoring> at(DualEditor editor, int offset) {
        IDocument document = Editors.documentOf(editor);
        return Cancellable.busy(TITLE, () -> new RenameRefactoring(editor, document, offset))
                .filter(refactoring -> refactoring.snapshot.text().equals(document.get()));
    }

    Extent name() {
        return name;
    }

    List<Extent> namesInFile() {
        return namesInFile;
    }

    String oldName() {
        return name.in(snapshot.text());
    }

    /** Opens the dialog, which has a preview. */
    void ask(String suggested, Shell shell) {
        new OneFieldWizard(this, "New &name:", oldName(), suggested, entered -> newName = entered).open(shell);
    }

    /** Renames at once, so that one Undo takes it back. */
    void perform(String chosen) {
        newName = chosen;
        CreateChangeOperation create = new CreateChangeOperation(
                new CheckConditionsOperation(this, CheckConditionsOperation.ALL_CONDITIONS), RefactoringStatus.FATAL);
        IProgressService progress = PlatformUI.getWorkbench().getProgressService();
        try {
            progress.busyCursorWhile(adapted(create));
            if (create.getChange() == null) {
                Dialogs.refuse(
                        TITLE, create.getConditionCheckingStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
                return;
            }
            PerformChangeOperation apply = new PerformChangeOperation(create.getChange());
            apply.setUndoManager(RefactoringCore.getUndoManager(), getName());
            progress.runInUI(progress, adapted(apply), DualFiles.root());
            if (apply.getValidationStatus().hasFatalError()) {
                Dialogs.refuse(TITLE, apply.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
            }
        } catch (InvocationTargetException e) {
            Dialogs.refuse(TITLE, e.getCause().getMessage());
        } catch (InterruptedException cancelled) {
            // Nothing has changed.
        }
    }

    private static IRunnableWithProgress adapted(ICoreRunnable operation) {
        return monitor -> {
            try {
                operation.run(monitor);
            } catch (CoreException e) {
                throw new InvocationTargetException(e);
            }
        };
    }

    @Override
    public String getName() {
        return TITLE + " " + oldName();
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        List<Path> files = DualFiles.sources();
        try {
            changes = Cancellable.call(
                    monitor, () -> orRefuse(() -> Renaming.rename(snapshot, name.start(), newName, files)));
        } catch (UsageException refusal) {
            return RefactoringStatus.createFatalErrorStatus(refusal.getMessage());
        }
        for (Path file : changes.keySet()) {
            if (fileAt(file).map(IFile::isReadOnly).orElse(!file.equals(snapshot.file()))) {
                return RefactoringStatus.createFatalErrorStatus(
                        file + " would change, but is read-only or outside the workspace.");
            }
        }
        return new RefactoringStatus();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) throws CoreException {
        CompositeChange all = new CompositeChange(getName());
        changes.forEach((path, edits) -> {
            String title = path.getFileName().toString();
            Optional<IFile> file = fileAt(path);
            var change = file.isPresent() ? new TextFileChange(title, file.get()) : new DocumentChange(title, document);
            change.setEdit(Edits.of(edits));
            all.add(change);
        });
        LaunchChange.all(settings -> orRefuse(() ->
                                Renaming.entryAfter(snapshot, name.start(), newName, settings.path(), settings.entry()))
                        .map(entry -> new LaunchChange.Target(settings.file(), entry)))
                .forEach(all::add);
        return all;
    }

    private Optional<IFile> fileAt(Path path) {
        return path.equals(snapshot.file()) ? edited : ResourceMoves.editedAt(path);
    }

    private static <T> T orRefuse(Renaming.Attempt<T> attempt) {
        try {
            return attempt.run();
        } catch (Renaming.Refused refusal) {
            throw new UsageException(refusal.getMessage());
        }
    }
}

package org.dual.lang.ui.paper;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.ide.paper.Subject;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Edits;
import org.dual.lang.ui.common.Fields;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.editor.Previews;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.widgets.Composite;

/** The refactoring that splits a definition into a worker on core types and a wrapper. */
public final class WorkerWrapperCommand extends SubjectCommand {
    private static final String TITLE = "Split into Worker and Wrapper";

    private static final class Split extends Refactoring {
        private final DualEditor editor;
        private final Subject subject;
        private boolean light;
        private TextChange change;

        Split(DualEditor editor, Subject subject) {
            this.editor = editor;
            this.subject = subject;
            this.light = Previews.simplifies(editor);
        }

        @Override
        public String getName() {
            return TITLE;
        }

        @Override
        public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
            return new RefactoringStatus();
        }

        @Override
        public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
            try {
                change = Cancellable.call(monitor, () -> subject.split(light));
                return new RefactoringStatus();
            } catch (UsageException | Budget.Exceeded refusal) {
                return RefactoringStatus.createFatalErrorStatus(Dialogs.sentence(refusal.getMessage()));
            }
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            Optional<IFile> file = DualFiles.fileOf(editor.getEditorInput());
            var edit = file.isPresent()
                    ? new TextFileChange(editor.getTitle(), file.get())
                    : new DocumentChange(editor.getTitle(), Editors.documentOf(editor));
            edit.setEdit(Edits.of(List.of(change)));
            return edit;
        }
    }

    private static final class SplitWizard extends RefactoringWizard {
        private final Split split;

        SplitWizard(Split split) {
            super(split, DIALOG_BASED_USER_INTERFACE);
            this.split = split;
            setDefaultPageTitle(TITLE);
        }

        @Override
        protected void addUserInputPages() {
            addPage(new UserInputWizardPage("encoding") {
                @Override
                public void createControl(Composite parent) {
                    Composite form = Fields.form(parent);
                    Fields.note(form, "Definition:", split.subject.name().orElseThrow());
                    Fields.check(form, "Use the &lighter encodings", () -> split.light = !split.light)
                            .setSelection(split.light);
                    setControl(form);
                }
            });
        }
    }

    @Override
    protected void run(DualEditor editor) {
        if (!editor.validateEditorInputState()) {
            return;
        }
        ask(editor, "Cannot " + TITLE, subject -> {
                    subject.requireSplittable();
                    return subject;
                })
                .ifPresent(subject -> {
                    try {
                        new RefactoringWizardOpenOperation(new SplitWizard(new Split(editor, subject)))
                                .run(editor.getSite().getShell(), TITLE);
                    } catch (InterruptedException cancelled) {
                        editor.getEditorSite()
                                .getActionBars()
                                .getStatusLineManager()
                                .setMessage("Nothing was changed.");
                    }
                });
    }
}

package org.dual.lang.ui.stepper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.source.Source;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** Toggle Breakpoint, anywhere in a definition, means that definition. */
public final class BreakpointToggler implements IToggleBreakpointsTarget {
    @Override
    public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        ITextEditor editor = (ITextEditor) part;
        IFile file = DualFiles.fileOf(editor.getEditorInput()).orElseThrow();
        Source source = new Source(file.getName(), Editors.documentOf(editor).get());
        int line = ((ITextSelection) selection).getStartLine() + 1;
        Optional<OutlineItem> definition = Cancellable.busy(
                        "Toggle Breakpoint",
                        () -> Outline.of(Snapshot.of(file.getLocation().toPath(), source.text(), Map.of())))
                .stream()
                .flatMap(List::stream)
                .filter(item -> item.category() == Category.DEFINITION)
                .filter(item -> source.line(item.whole().start()) <= line
                        && line <= source.line(item.whole().end()))
                .findFirst();
        if (definition.isPresent()) {
            DefinitionBreakpoint.toggle(
                    file,
                    source.line(definition.get().nameExtent().start()),
                    definition.get().name());
        } else {
            editor.getEditorSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setMessage("A breakpoint goes on a definition.");
        }
    }

    @Override
    public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
        return part instanceof ITextEditor editor
                && selection instanceof ITextSelection
                && DualFiles.fileOf(editor.getEditorInput())
                        .flatMap(DualFiles::pathOf)
                        .isPresent();
    }

    @Override
    public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        toggleLineBreakpoints(part, selection);
    }

    @Override
    public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
        return canToggleLineBreakpoints(part, selection);
    }

    @Override
    public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {}

    @Override
    public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }
}

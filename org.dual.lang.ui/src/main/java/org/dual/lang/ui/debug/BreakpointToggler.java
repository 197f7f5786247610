package org.dual.lang.ui.debug;

import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Optional;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.debug.Debugger;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.source.Source;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;

/** Toggle Breakpoint. On a definition's first line it means the definition, and further down the line. */
public final class BreakpointToggler implements IToggleBreakpointsTarget {
    /** Where a breakpoint goes: a line, with the name of the definition if it is on that. */
    private record Spot(int line, Optional<String> definition) {}

    @Override
    public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        toggle((ITextEditor) part, (ITextSelection) selection, false);
    }

    @Override
    public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        toggle((ITextEditor) part, (ITextSelection) selection, true);
    }

    private static void toggle(ITextEditor editor, ITextSelection selection, boolean onDefinition)
            throws CoreException {
        IFile file = DualFiles.fileOf(editor.getEditorInput()).orElseThrow();
        Path path = DualFiles.pathOf(file).orElseThrow();
        String text = Editors.documentOf(editor).get();
        int clicked = selection.getStartLine() + 1;
        if (!onDefinition && remove(editor, clicked)) {
            return;
        }
        Optional<Spot> spot = Cancellable.busy(
                        "Toggle Breakpoint",
                        () -> spotFor(Snapshot.of(path, text, DualFiles.unsaved()), clicked, onDefinition))
                .flatMap(found -> found);
        if (spot.isEmpty()) {
            editor.getEditorSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setMessage("A breakpoint goes in a definition.");
        } else if (!remove(editor, spot.get().line())) {
            DualBreakpoint.add(file, spot.get().line(), spot.get().definition());
        }
    }

    /** Unsaved changes have moved the markers on the screen, but not yet their lines. */
    private static boolean remove(ITextEditor editor, int line) throws CoreException {
        IAnnotationModel shown = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        Source source = new Source("", Editors.documentOf(editor).get());
        for (DualBreakpoint present : DualBreakpoint.all()) {
            if (shown instanceof AbstractMarkerAnnotationModel markers
                    && Optional.ofNullable(markers.getMarkerPosition(present.getMarker()))
                            .filter(position -> !position.isDeleted() && source.line(position.getOffset()) == line)
                            .isPresent()) {
                present.delete();
                return true;
            }
        }
        return false;
    }

    private static Optional<Spot> spotFor(Snapshot snapshot, int line, boolean onDefinition) {
        Source source = snapshot.analysis().source();
        return Outline.of(snapshot).stream()
                .filter(item -> item.category() == Category.DEFINITION)
                .filter(item -> source.line(item.whole().start()) <= line
                        && line <= source.line(item.whole().end()))
                .findFirst()
                .map(definition -> {
                    int first = source.line(definition.nameExtent().start());
                    if (onDefinition || line <= first) {
                        return new Spot(first, Optional.of(definition.name()));
                    }
                    Program program = snapshot.analysis()
                            .at(Optional.of(Discipline.VALUE))
                            .program();
                    NavigableSet<Integer> lines = Debugger.breakableLines(program, source)
                            .subSet(first, false, source.line(definition.whole().end()), true);
                    return new Spot(
                            Optional.ofNullable(lines.ceiling(line))
                                    .or(() -> Optional.ofNullable(lines.floor(line)))
                                    .orElse(line),
                            Optional.empty());
                });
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

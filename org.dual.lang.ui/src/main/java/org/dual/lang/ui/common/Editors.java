package org.dual.lang.ui.common;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ide.services.Place;
import org.dual.lang.source.FileIdentity;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens Dual files, inside the workspace or not. For the UI thread. */
public final class Editors {
    public static final String ID = Plugin.ID + ".editor";

    private Editors() {}

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }

    /** A file that is open already, perhaps through a link, keeps its editor. */
    public static IEditorInput inputOf(Path file) {
        Optional<Path> identity = Optional.of(FileIdentity.of(file));
        return Stream.of(page().getEditorReferences())
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
                .map(IEditorPart::getEditorInput)
                .filter(input -> DualFiles.pathOf(input).equals(identity))
                .findFirst()
                .orElseGet(() -> newInputOf(file));
    }

    /** For any thread. */
    public static IEditorInput newInputOf(Path file) {
        return DualFiles.fileAt(file)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())));
    }

    public static Optional<ITextEditor> open(Path file, boolean activate) {
        try {
            return Optional.ofNullable(
                    Adapters.adapt(IDE.openEditor(page(), inputOf(file), ID, activate), ITextEditor.class));
        } catch (PartInitException e) {
            Plugin.log(e);
            return Optional.empty();
        }
    }

    /** Brings a view to the front, and leaves the keyboard where it is. */
    public static <T> Optional<T> view(String id, Class<T> type) {
        try {
            return Optional.of(page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE))
                    .filter(type::isInstance)
                    .map(type::cast);
        } catch (PartInitException e) {
            Plugin.log(e);
            return Optional.empty();
        }
    }

    public static void reveal(Place place) {
        open(place.file(), true)
                .ifPresent(editor -> editor.selectAndReveal(place.start(), place.end() - place.start()));
    }

    public static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    public static ITextSelection selectionOf(ITextEditor editor) {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }
}

package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;

/** A user at the editor that Eclipse picks for a file. */
final class Editing {
    final IFile file;
    final DualEditor editor;
    final ProjectionViewer viewer;

    Editing(IFile file) {
        this.file = file;
        editor = (DualEditor) Ui.call(() -> IDE.openEditor(Editors.page(), file));
        viewer = (ProjectionViewer) Ui.call(() -> editor.getAdapter(ITextViewer.class));
    }

    String text() {
        return viewer.getDocument().get();
    }

    int offsetOf(String part) {
        assertTrue(text().contains(part), () -> "no `" + part + "` in:\n" + text());
        return text().indexOf(part);
    }

    Editing caretAt(String part) {
        return select(offsetOf(part), 0);
    }

    Editing caretAfter(String part) {
        return select(offsetOf(part) + part.length(), 0);
    }

    Editing select(String part) {
        return select(offsetOf(part), part.length());
    }

    Editing select(int offset, int length) {
        Ui.run(() -> {
            Editors.page().activate(editor);
            editor.selectAndReveal(offset, length);
        });
        return this;
    }

    /** Sends the keys to the text widget, one event each. */
    void type(String keys) {
        for (char key : keys.toCharArray()) {
            Ui.run(() -> press(key));
        }
    }

    /** For the UI thread. */
    void press(char key) {
        Event event = new Event();
        event.character = key;
        event.keyCode = key;
        viewer.getTextWidget().notifyListeners(SWT.KeyDown, event);
    }

    void command(String name) {
        Ui.command(Plugin.ID + "." + name);
    }

    /** Starts Rename on a name, and types over it. */
    void rename(String name, String keys) {
        caretAt(name).command("rename");
        Ui.await("the linked names", () -> LinkedModeModel.hasInstalledModel(viewer.getDocument()));
        type(keys);
    }

    void save() {
        Ui.run(() -> Editors.page().saveEditor(editor, false));
    }

    void awaitProblems(String... expected) {
        Ui.awaitEquals(List.of(expected), () -> Scenarios.problems(file, text()));
    }

    /** The editor with this title, once it is on the screen to the right of this one. */
    DualEditor awaitBeside(String title) {
        return Ui.awaitPresent(title + " beside its source", () -> Optional.ofNullable(
                        (DualEditor) Editors.page().getActiveEditor())
                .filter(other ->
                        other.getTitle().equals(title) && Editors.page().isPartVisible(editor))
                .filter(other -> other.getAdapter(Control.class).toDisplay(0, 0).x
                        > viewer.getTextWidget().toDisplay(0, 0).x));
    }

    void awaitText(String part) {
        Ui.awaitValue(part, this::text, text -> text.contains(part));
    }

    /** For the UI thread. */
    RGB colourAt(String part) {
        StyleRange range = viewer.getTextWidget().getStyleRangeAtOffset(offsetOf(part));
        return range == null || range.foreground == null ? null : range.foreground.getRGB();
    }

    /** What the pointer would ask. */
    ITextHover hover() {
        return peek(AbstractTextEditor.class, "fConfiguration", editor, SourceViewerConfiguration.class)
                .getTextHover(viewer, IDocument.DEFAULT_CONTENT_TYPE);
    }

    /** The text of the pop-up. */
    String hoverOver(String part) {
        ITextHover hover = Ui.call(this::hover);
        Object content =
                ((ITextHoverExtension2) hover).getHoverInfo2(viewer, hover.getHoverRegion(viewer, offsetOf(part)));
        return Ui.call(() -> {
            Shell parent = editor.getSite().getShell();
            IInformationControl control =
                    ((ITextHoverExtension) hover).getHoverControlCreator().createInformationControl(parent);
            ((IInformationControlExtension2) control).setInput(content);
            String shown = Ui.textOf(((AbstractInformationControl) control).getShell());
            control.dispose();
            return shown;
        });
    }

    /** The title of the active editor and its selected text. For the UI thread. */
    static String activeSelection() {
        ITextEditor active = (ITextEditor) Editors.page().getActiveEditor();
        return active.getTitle() + " " + Editors.selectionOf(active).getText();
    }

    /** Each annotation of a type, as the text that it covers. */
    static List<String> annotated(ITextEditor editor, String type) throws BadLocationException {
        IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        List<String> covered = new ArrayList<>();
        for (Annotation annotation : (Iterable<Annotation>) model::getAnnotationIterator) {
            Position position = model.getPosition(annotation);
            if (annotation.getType().equals(type) && position != null) {
                covered.add(Editors.documentOf(editor).get(position.offset, position.length));
            }
        }
        return covered;
    }

    /** Opens the list of completions or quick fixes, picks the first line that matches, and returns all lines. */
    List<String> pick(int operation, String text) {
        Ui.start(() -> viewer.doOperation(operation));
        return pick(text);
    }

    /** The same in a list that is open already. */
    List<String> pick(String text) {
        Predicate<String> wanted = java.util.regex.Pattern.compile(text).asPredicate();
        Callable<Optional<Table>> list = () -> Ui.popups().stream()
                .flatMap(shell -> Ui.all(shell, Table.class).stream())
                .findFirst();
        List<String> lines = Ui.awaitValue(
                "a proposal with " + text,
                () -> list.call().stream()
                        .flatMap(table -> Stream.of(table.getItems()))
                        .map(TableItem::getText)
                        .toList(),
                shown -> shown.stream().anyMatch(wanted));
        Ui.run(() -> {
            Table table = list.call().orElseThrow();
            table.setSelection(
                    (int) lines.stream().takeWhile(line -> !wanted.test(line)).count());
            table.notifyListeners(SWT.DefaultSelection, new Event());
        });
        return lines;
    }

    /** Clicks the link with this label above the line of a text. */
    void clickLinkAbove(String part, String label) {
        int lineStart = text().lastIndexOf('\n', offsetOf(part)) + 1;
        ICodeMining link = Ui.awaitPresent("the link " + label, () -> minings().stream()
                .filter(mining -> mining.getLabel().equals(label) && mining.getPosition().offset == lineStart)
                .findFirst());
        Ui.start(() -> link.getAction().accept(null));
    }

    /** For the UI thread. */
    List<ICodeMining> minings() {
        List<ICodeMining> found = new ArrayList<>();
        viewer.getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation instanceof AbstractInlinedAnnotation && !annotation.isMarkedDeleted()) {
                List<?> shown = peek(annotation.getClass(), "fMinings", annotation, List.class);
                shown.forEach(mining -> found.add((ICodeMining) mining));
            }
        });
        return found;
    }

    /** Eclipse has no API for what the pointer reaches. */
    private static <T> T peek(Class<?> owner, String name, Object object, Class<T> type) {
        try {
            java.lang.reflect.Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return type.cast(field.get(object));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}

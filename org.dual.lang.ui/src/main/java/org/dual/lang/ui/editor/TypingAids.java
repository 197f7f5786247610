package org.dual.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Keystroke;
import org.dual.lang.ui.preferences.Option;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;

/** Indents new lines, continues comments, closes pairs and moves a closing brace out. */
record TypingAids(ITextViewer viewer) implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.text != null && !viewer.getTextWidget().getBlockSelection()) {
            keystroke(document, command).ifPresent(stroke -> {
                command.offset = stroke.change().start();
                command.length = stroke.change().end() - command.offset;
                command.text = stroke.change().text();
                // The command shifts a caret that lies after its range, unless it is told not to.
                command.caretOffset = stroke.caret();
                command.shiftsCaret = false;
            });
        }
    }

    private Optional<Keystroke> keystroke(IDocument document, DocumentCommand command) {
        int offset = command.offset;
        if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
            return Optional.of(
                    Keystroke.lineBreak(document.get(), new Extent(offset, offset + command.length), command.text));
        }
        boolean pairs = Option.CLOSE_PAIRS.isOn();
        if (command.text.isEmpty()) {
            boolean backspace = command.length == 1 && viewer.getSelectedRange().equals(new Point(offset + 1, 0));
            return pairs && backspace ? Keystroke.backspace(document.get(), offset + 1) : Optional.empty();
        }
        char key = command.text.charAt(0);
        if (command.text.length() > 1 || command.length > 0 || Character.isLetterOrDigit(key)) {
            return Optional.empty();
        }
        String text = document.get();
        return (pairs ? Keystroke.pairing(text, offset, key) : Optional.<Keystroke>empty())
                .or(() -> Keystroke.dedent(text, offset, key));
    }
}

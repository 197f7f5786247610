package org.dual.lang.ui.common;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.text.TextChange;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies the editor services' changes to documents. */
public final class Edits {
    /** With more changes than this, the views of a document are brought up to date once, at the end. */
    private static final int MANY = 25;

    private Edits() {}

    public static TextEdit of(List<TextChange> changes) {
        MultiTextEdit all = new MultiTextEdit();
        changes.stream()
                .sorted(Comparator.comparingInt(TextChange::start).thenComparingInt(TextChange::end))
                .forEach(change ->
                        all.addChild(new ReplaceEdit(change.start(), change.end() - change.start(), change.text())));
        return all;
    }

    /** One Undo takes all the changes back. */
    public static void apply(IDocument document, List<TextChange> changes) {
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        IDocumentExtension4 rewritable = (IDocumentExtension4) document;
        Optional<DocumentRewriteSession> session = changes.size() > MANY
                ? Optional.of(rewritable.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED))
                : Optional.empty();
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            of(changes).apply(document, TextEdit.NONE);
        } catch (BadLocationException e) {
            Plugin.log(e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
            session.ifPresent(rewritable::stopRewriteSession);
        }
    }
}

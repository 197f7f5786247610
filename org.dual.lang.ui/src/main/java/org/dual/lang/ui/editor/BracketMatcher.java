package org.dual.lang.ui.editor;

import java.util.OptionalInt;
import org.dual.lang.ide.text.Brackets;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;

/** Finds the partner of the bracket before the caret, or else of the one after it. */
public final class BracketMatcher implements ICharacterPairMatcher {
    private static final String BRACKETS = "()[]{}<>⟨⟩";

    private int anchor = LEFT;

    @Override
    public IRegion match(IDocument document, int caret) {
        for (int offset = Math.max(0, caret - 1); offset <= caret && offset < document.getLength(); offset++) {
            OptionalInt partner =
                    isBracket(document, offset) ? Brackets.partner(document.get(), offset) : OptionalInt.empty();
            if (partner.isPresent()) {
                anchor = offset < partner.getAsInt() ? LEFT : RIGHT;
                return new Region(Math.min(offset, partner.getAsInt()), Math.abs(offset - partner.getAsInt()) + 1);
            }
        }
        return null;
    }

    private static boolean isBracket(IDocument document, int offset) {
        try {
            return BRACKETS.indexOf(document.getChar(offset)) >= 0;
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {}

    @Override
    public void dispose() {}
}

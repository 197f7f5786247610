package org.dual.lang.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.dual.lang.driver.Workspace;
import org.dual.lang.formatting.Notation;
import org.dual.lang.formatting.SourceFormatter;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.FileText;

/** Formats a file by small changes, so that an editor keeps its caret and markers in place. */
public final class Formatting {
    private Formatting() {}

    /** Nothing for a text that does not parse. */
    public static List<TextChange> of(String text) {
        return DeepStack.call(() -> SourceFormatter.format(
                        new Workspace().parse(Path.of("formatted.dual"), FileText.of(text)), Notation.KEEP)
                .map(formatted -> changes(text, formatted))
                .orElse(List.of()));
    }

    /** Compares token by token. From where the sorts of the tokens part, the rest is replaced at once. */
    private static List<TextChange> changes(String text, String formatted) {
        List<TextChange> changes = new ArrayList<>();
        Iterator<Lexeme> targets = Lexemes.of(formatted).iterator();
        int oldStart = 0;
        int newStart = 0;
        for (Lexeme lexeme : Lexemes.of(text)) {
            Lexeme target = targets.hasNext() ? targets.next() : null;
            if (target == null || target.sort() != lexeme.sort()) {
                break;
            }
            replace(text, new Extent(oldStart, lexeme.start()), formatted.substring(newStart, target.start()), changes);
            replace(text, lexeme.extent(), target.extent().in(formatted), changes);
            oldStart = lexeme.end();
            newStart = target.end();
        }
        replace(text, new Extent(oldStart, text.length()), formatted.substring(newStart), changes);
        return changes;
    }

    private static void replace(String text, Extent old, String replacement, List<TextChange> changes) {
        if (!old.in(text).equals(replacement)) {
            changes.add(TextChange.replace(old, replacement));
        }
    }
}

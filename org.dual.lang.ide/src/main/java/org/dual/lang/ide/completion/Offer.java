package org.dual.lang.ide.completion;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.TextChange;

/**
 * A proposal before it is fitted to the caret.
 *
 * @param template the text to insert, in which each hole is a placeholder and lines end with {@code \n}
 */
record Offer(String label, String detail, Category category, String template) {
    static final String HOLE = "?";
    static final String COMMAND = "<? || ?>";

    static Offer word(String word, String detail, Category category) {
        return new Offer(word, detail, category, word);
    }

    static List<Offer> keywords(Collection<String> words) {
        return words.stream()
                .sorted()
                .map(word -> word(word, "", Category.KEYWORD))
                .toList();
    }

    Proposal replacing(Extent replaced, String text) {
        String inserted = template.contains("\n")
                ? template.replace("\n", Lines.separator(text) + Lines.indentation(text, replaced.start()))
                : template;
        List<Extent> stops = IntStream.range(0, inserted.length())
                .filter(offset -> inserted.startsWith(HOLE, offset) && category != Category.FILE)
                .mapToObj(offset -> new Extent(offset, offset + HOLE.length()))
                .toList();
        return new Proposal(label, detail, category, TextChange.replace(replaced, inserted), stops);
    }
}

package org.dual.lang.ide.completion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.TextChange;

/**
 * A proposal before it is fitted to the caret.
 *
 * @param template the text to insert, in which each hole and each {@code «word»} is a placeholder, and lines end with
 *     {@code \n}
 */
record Offer(String label, String detail, Category category, String template, Optional<String> documentation) {
    static final String HOLE = "?";
    static final String COMMAND = "<? || ?>";

    private static final Pattern PLACEHOLDER = Pattern.compile("«([^»]*)»|(\\?)");

    Offer(String label, String detail, Category category, String template) {
        this(label, detail, category, template, Optional.empty());
    }

    static Offer word(String word, String detail, Category category) {
        return new Offer(word, detail, category, word);
    }

    /** A list of so many arguments, or nothing for none. */
    static String holes(int count) {
        return Descriptions.enclosed("(", Collections.nCopies(count, HOLE), ")");
    }

    static List<Offer> keywords(Collection<String> words) {
        return words.stream()
                .sorted()
                .map(word -> word(word, "", Category.KEYWORD))
                .toList();
    }

    /** A whole declaration, which its documentation shows. */
    static Offer template(String detail, String template) {
        String keyword = template.substring(0, template.indexOf(' '));
        return new Offer(
                keyword + " …", detail, Category.SKELETON, template, Optional.of(template.replaceAll("[«»]", "")));
    }

    Offer documented(Optional<String> comment) {
        return new Offer(label, detail, category, template, comment.or(() -> documentation));
    }

    Proposal replacing(Extent replaced, String text) {
        String indented = template.contains("\n")
                ? template.replace("\n", Lines.separator(text) + Lines.indentation(text, replaced.start()))
                : template;
        StringBuilder inserted = new StringBuilder();
        List<Extent> stops = new ArrayList<>();
        Matcher placeholder = PLACEHOLDER.matcher(indented);
        while (category != Category.FILE && placeholder.find()) {
            String shown = Objects.requireNonNullElse(placeholder.group(1), HOLE);
            placeholder.appendReplacement(inserted, Matcher.quoteReplacement(shown));
            stops.add(new Extent(inserted.length() - shown.length(), inserted.length()));
        }
        TextChange change =
                TextChange.replace(replaced, placeholder.appendTail(inserted).toString());
        return new Proposal(label, detail, category, change, stops, documentation);
    }
}

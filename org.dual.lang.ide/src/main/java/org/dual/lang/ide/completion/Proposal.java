package org.dual.lang.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.scoping.Names;

/**
 * Something that may be written at the caret.
 *
 * @param stops the placeholders to fill in, in order, with offsets into the change's text
 * @param documentation the comment on what is proposed, or the text that a template writes
 */
public record Proposal(
        String label,
        String detail,
        Category category,
        TextChange change,
        List<Extent> stops,
        Optional<String> documentation) {
    /** Whether a label begins with what was typed, in any case, and with or without its qualifier. */
    public static boolean matches(String label, String typed) {
        return Stream.of(label, Names.unqualified(label))
                .anyMatch(name -> name.regionMatches(true, 0, typed, 0, typed.length()));
    }
}

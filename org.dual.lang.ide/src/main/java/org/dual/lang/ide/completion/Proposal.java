package org.dual.lang.ide.completion;

import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;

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
        Optional<String> documentation) {}

package org.dual.lang.ide.hover;

import java.util.List;
import java.util.stream.Collectors;
import org.dual.lang.ide.text.Extent;

/** What is shown over a stretch of source: paragraphs and pieces of code. */
public record HoverText(Extent extent, List<Part> parts) {
    /** Plain text, or Dual source. */
    public record Part(boolean code, String text) {
        static Part ofCode(String text) {
            return new Part(true, text);
        }

        static Part ofProse(String text) {
            return new Part(false, text);
        }
    }

    public String plain() {
        return parts.stream().map(Part::text).collect(Collectors.joining("\n\n"));
    }
}

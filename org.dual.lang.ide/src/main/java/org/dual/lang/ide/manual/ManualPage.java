package org.dual.lang.ide.manual;

import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.dual.lang.ide.text.Extent;

/**
 * A page of the manual, without its markup.
 *
 * @param marks each before those that lie inside it
 */
public record ManualPage(String text, List<Mark> marks) {
    /** What a stretch of the text is. */
    public enum Role {
        TITLE,
        HEADING,
        STRONG,
        EMPHASIS,
        CODE,
        CODE_BLOCK,
        INDENTED,
        LINK,
        /** One character that stands for a picture. */
        IMAGE
    }

    /**
     * A stretch with a role.
     *
     * @param target the address of a link or a picture, the anchor of a heading, or the language of a block
     */
    public record Mark(Role role, Extent extent, String target) {}

    public static ManualPage of(String markdown) {
        PageWriter writer = new PageWriter();
        Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(markdown)
                .accept(writer);
        return writer.page();
    }

    /** Where the heading with an anchor starts, or else the start of the page. */
    public int offsetOf(String anchor) {
        return marks.stream()
                .filter(mark -> mark.role == Role.HEADING && mark.target.equals(anchor))
                .mapToInt(mark -> mark.extent.start())
                .findFirst()
                .orElse(0);
    }
}

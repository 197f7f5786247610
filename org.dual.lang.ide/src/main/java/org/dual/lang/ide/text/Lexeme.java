package org.dual.lang.ide.text;

import java.util.Set;
import org.dual.lang.scoping.Names;

/**
 * A token.
 *
 * @param text of a keyword or a symbol, its ASCII spelling
 * @param topLevel whether it begins a pragma, an import or a declaration of the file
 */
public record Lexeme(Sort sort, int start, int end, String text, boolean topLevel) {
    /** What kind of token it is. */
    public enum Sort {
        UPPER,
        LOWER,
        KEYWORD,
        SYMBOL,
        NUMBER,
        STRING,
        COMMENT
    }

    /** Whether this is the given keyword or symbol, in either spelling. */
    public boolean is(String word) {
        return (sort == Sort.KEYWORD || sort == Sort.SYMBOL) && text.equals(word);
    }

    public boolean isOneOf(Set<String> words) {
        return (sort == Sort.KEYWORD || sort == Sort.SYMBOL) && words.contains(text);
    }

    public boolean isName() {
        return sort == Sort.UPPER || sort == Sort.LOWER;
    }

    /** Whether this is a string or a comment, and what is typed at the offset would be part of it. */
    public boolean encloses(int offset) {
        boolean open =
                switch (sort) {
                    case STRING -> text.length() == 1 || !text.endsWith("\"");
                    case COMMENT -> text.startsWith("//") || !text.substring(2).endsWith("*/");
                    default -> false;
                };
        return (sort == Sort.STRING || sort == Sort.COMMENT) && start < offset && offset < end + (open ? 1 : 0);
    }

    /** Where a name starts, after its qualifier if it has one. */
    public int startOfName() {
        return isName() ? end - Names.unqualified(text).length() : start;
    }

    public Extent extent() {
        return new Extent(start, end);
    }
}

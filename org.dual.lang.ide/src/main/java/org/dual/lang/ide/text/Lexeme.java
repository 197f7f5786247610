package org.dual.lang.ide.text;

import java.util.Set;

/**
 * A token.
 *
 * @param text of a keyword or a symbol, its ASCII spelling
 */
public record Lexeme(Sort sort, int start, int end, String text) {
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

    public Extent extent() {
        return new Extent(start, end);
    }
}

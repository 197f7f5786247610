package org.dual.lang.ide.text;

/** A stretch of two or more lines that an editor may collapse to its first. */
public record Fold(int start, int end, Sort sort) {
    /** What is folded. */
    public enum Sort {
        CODE,
        COMMENT,
        IMPORTS
    }
}

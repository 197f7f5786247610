package org.dual.lang.ide.text;

/** A stretch of source with its style. A comment may span lines. */
public record Highlight(int start, int end, Style style) {}

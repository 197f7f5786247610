package org.dual.lang.ide.assist;

/** A label to show inside the text, without changing it. */
public record Hint(int offset, String label, String tooltip) {}

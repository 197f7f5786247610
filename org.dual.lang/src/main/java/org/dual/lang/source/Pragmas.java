package org.dual.lang.source;

import java.util.List;

/** The pragmas of a file. */
public record Pragmas(boolean core, boolean untyped, boolean lambdamu, boolean functional) {
    public static final List<String> NAMES = List.of("core", "untyped", "lambdamu", "functional");
}

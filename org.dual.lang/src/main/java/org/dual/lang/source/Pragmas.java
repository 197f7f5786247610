package org.dual.lang.source;

import java.util.List;

/** The pragmas of a file. */
public record Pragmas(boolean core, boolean untyped, boolean lambdamu) {
    public static final List<String> NAMES = List.of("core", "untyped", "lambdamu");

    public static Pragmas of(List<String> names) {
        return new Pragmas(names.contains("core"), names.contains("untyped"), names.contains("lambdamu"));
    }
}

package org.dual.lang.ide.services;

/** Puts a declaration after those that the tests of functional files share. */
public final class FunctionalSample {
    public static final String PRELUDE =
            """
            pragma functional need
            data List (A) { Nil, Cons(A, List A) }
            data Tree (A) { Leaf, Node(Tree A, value A, Tree A) }
            codata Stream (A) { Head(out A), Drop(Int, out Stream A) }
            codata Counter { Count(out Int) }
            /** Applies it again. */
            def twice(f, x) = f(f(x))
            def size(xs) = case xs { [] => 0, Cons(_, rest) => 1 + size(rest) }
            def strictly(f: value Int -> Int) = f(1)
            """;

    private FunctionalSample() {}

    public static Marked with(String marked) {
        return Marked.of(PRELUDE + marked);
    }
}

package org.dual.lang.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.dual.lang.testing.Programs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlphaEqualityTest {
    private static final String HEAD = "def f(x: Int + Int, y: Int, out k: Int) = ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    true  # let a = y in <a || k> # let b = y in <b || k>
                    false # let a = y in <a || k> # let a = y in <y || k>
                    false # let a = y in <y || k> # let y = y in <y || k>
                    false # <1 || k> # <2 || k>
                    false # let a : 1 + 1 = inl(()) in f(x, y, k) # let a : 1 + 0 = inl(()) in f(x, y, k)
                    true  # <x || case { inl(a) => <a || k>, inr(_) => <y || k> }> \
                          # <x || case { inr(c) => <y || k>, inl(b) => <b || k> }>
                    """)
    void comparesUpToBindersAndBranchOrder(boolean equal, String left, String right) {
        assertEquals(
                equal,
                AlphaEquality.holds(
                        Programs.valid(HEAD + left).program(),
                        Programs.valid(HEAD + right).program()));
    }
}

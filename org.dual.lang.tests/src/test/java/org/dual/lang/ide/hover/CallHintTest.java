package org.dual.lang.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.services.Marked;
import org.junit.jupiter.api.Test;

class CallHintTest {
    @Test
    void aVariableThatHoldsAFunctionHasParametersToo() {
        Marked at = Marked.of("def g(f: Int -> Bool -> ToNeg Int): Int = f(1, $");
        assertEquals(
                "f(Int, Bool): Int",
                CallHint.at(at.snapshot(), at.offset()).orElseThrow().label());
    }

    private static final String DECLARED = "data Pair : + { Both(Int, Int * Bool) }\n"
            + "iso same : Int ~ Int\n"
            + "// Picks one.\ndef pick[A : +](first: (A * A) * A, second: Int, out k: A) = pick(first, second, k)\n";

    private static Optional<CallHint> hint(String marked) {
        Marked at = Marked.of(DECLARED + marked);
        return CallHint.at(at.snapshot(), at.offset());
    }

    private static String active(String marked) {
        CallHint hint = hint(marked).orElseThrow();
        return hint.parameters().get(hint.active()).in(hint.label());
    }

    @Test
    void showsTheParameterAtTheCaretOfAnUnfinishedCall() {
        assertEquals("first: (A * A) * A", active("def f = pick($"));
        assertEquals("second: Int", active("def f = pick[Int](((1, 2), 3), (4 + $"));
        assertEquals("out k: A", active("def f = pick(\",\", Both(1, 2), $)"));
        assertEquals("Int * Bool", active("def f = pick(Both(1, $"));
        assertEquals("y: Int", active("def f = same_from($"));
        assertEquals(
                Optional.of("Picks one."), hint("def f = pick($").orElseThrow().documentation());
    }

    @Test
    void showsNothingOutsideAnArgumentList() {
        for (String text :
                List.of("def f = pick(1)$", "def pick($", "def f = nothing($", "def f = pick(case { x => $")) {
            assertEquals(Optional.empty(), hint(text), text);
        }
    }
}

package org.dual.lang.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.jvm.Transcript;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionalLimitsTest {
    private static String chain(String first, String next, int length) {
        return "pragma functional need\n" + first + "\n"
                + IntStream.rangeClosed(1, length)
                        .mapToObj(i -> next.replace("#", "" + i).replace("@", "" + (i - 1)) + "\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "def d0 = 1 | def d# = (d@, d@)",
                "def d0(x) = (x, x) | def d#(x) = d@(d@(x))",
                "def d0(x) = x | def d# = (d@, d@)",
                "def d0(x) = x | def d#(f) = f(d@, d@)",
                "def main = let def d0(x) = (x, x) in | let def d#(x) = d@(d@(x)) in"
            })
    void aTypeThatDoublesHasOneError(String first, String next) {
        Analysis analysis = Programs.check(chain(first, next, 100) + (next.endsWith("in") ? "0" : ""));
        assertEquals(List.of(Code.LIMIT), Lists.map(analysis.diagnostics(), Diagnostic::code));
    }

    @Test
    void anAbbreviationThatDoublesHasAnErrorWhereItIsUsed() {
        Analysis analysis = Programs.check(chain("type T0 = Int", "type T# = T@ * T@", 100) + "def f(x: T100) = x");
        assertEquals(List.of(Code.LIMIT), Lists.map(analysis.diagnostics(), Diagnostic::code));
    }

    @Test
    void typesThatShareTheirPartsAreNeverWrittenOut() {
        String text = chain("def main = let a0 = 1 in let b0 = 2 in", "let a# = (a@, a@) in let b# = (b@, b@) in", 60);
        assertEquals(
                "result = 7",
                Transcript.of(text + "(if true then a60 else b60); 7").ending());
    }

    @Test
    void aLongListIsCheckedComparedAndShown() {
        String elements =
                IntStream.range(0, 5000).mapToObj(Integer::toString).collect(Collectors.joining(", ", "[", "]"));
        String text = "pragma functional need\ndata List (A) { Nil, Cons(A, List A) }\ndef xs = " + elements
                + "\ndef main = (xs == xs, xs)";
        assertEquals("result = (true, " + elements + ")", Transcript.of(text).ending());
    }

    @Test
    void showAndEqualityFollowAnyDataType() {
        String many = IntStream.range(0, 300).mapToObj(i -> "C" + i).collect(Collectors.joining(", "));
        String text = "pragma functional name\ndata Nest (A) { Flat(A), Deep(Nest (A * A)) }\ndata Many { " + many
                + ", Last(Float, 1) }\n"
                + "def n(x: Many) = Deep(Flat((x, Last(-0.5, ()))))\ndef main = (n(C7) == n(C7), n(C7) == n(C8), n(C9))";
        assertEquals(
                "result = (true, (false, Deep(Flat((C9, Last(-0.5, ()))))))",
                Transcript.agreed(text).ending());
    }
}

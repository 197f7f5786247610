package org.dual.lang.ide.hover;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.ide.services.Marked;
import org.junit.jupiter.api.Test;

class HoversTest {
    private static final String STREAM =
            """
            /** An endless stream. */
            data Stream : need {
              // A head and a tail.
              Cons(Int, Stream)
            }
            """;

    private static String hover(String marked) {
        Marked at = Marked.of(marked);
        return Hovers.at(at.snapshot(), at.offset()).map(HoverText::plain).orElse("");
    }

    private static void assertShows(String marked, String... pieces) {
        String hover = hover(marked);
        assertAll(Arrays.stream(pieces)
                .map(piece -> () -> assertTrue(hover.contains(piece), piece + " is not in:\n" + hover)));
    }

    @Test
    void aVariableShowsItsInferredTypeSideAndDiscipline() {
        assertEquals(
                "rest: Stream\n\nproducer of Stream, discipline need (call-by-need)",
                hover(STREAM + "def tail(s: Stream, out k: Stream) = <s || case { Cons(x, rest) => <re$st || k> }>"));
        assertEquals(
                "out a: Int\n\nconsumer of Int, discipline + (call-by-value)",
                hover("def f(out k: Int) = <mu $a. <1 || a> || k>"));
    }

    @Test
    void keywordsAndSymbolsShowWhatTheyBuild() {
        assertShows("def f(out k: Int) = <1 || $mu~ x. <x || k>>", "consumer of Int, discipline +");
        assertShows("def f(out k: Bool) = <1 $< 2 || k>", "producer of Bool");
        assertShows("def f(out k: Int) = <1 |$| k>", "cut at Int, discipline +");
        assertShows("def f(out k: Int) = $let x = 1 in <x || k>", "cut at Int, discipline +");
        assertShows("def f(g: Int -> ToNeg Int) = <g || 1 $. unwrap(?)>", "consumer of Int -> ToNeg", "discipline -");
        assertShows("def f(out k: String) = <$? || k>", "wanted: producer of String");
    }

    @Test
    void aCallShowsTheDefinitionItsCommentAndTheInstanceUsed() {
        assertShows(
                "// Gives its argument back.\ndef id[X : +](x: X): X = x\ndef f(out k: Int) = <i$d(1) || k>",
                "def id[X : +](x: X): X",
                "producer of Int",
                "Gives its argument back.");
        assertShows("def f(out k: 1) = pr$int(\"a\", k)", "def print(", "String, out k: 1)");
        assertShows(
                "iso swap : Int * Bool ~ Bool * Int\ndef f(out k: Int * Bool) = swap_f$rom((true, 1), k)",
                "def swap_from(y: Bool * Int, out k: Int * Bool)");
    }

    @Test
    void aDeclaredTypeShowsItsCoreEncoding() {
        assertShows(
                STREAM + "def f(s: St$ream) = f(s)",
                "data Stream : need {",
                "An endless stream.",
                "Stream(ToPos Int * ToPos Stream * 1 + 0)");
        assertShows("data $Flag : + { On, Off }\ndef broken = <1 || true>", "type Flag = FromPos[+] (1 + 1 + 0)");
    }

    @Test
    void aHugeTypeGoesWithoutItsEncoding() {
        String constructors = IntStream.range(0, 10_000).mapToObj(i -> "A" + i).collect(Collectors.joining(", "));
        assertEquals(
                "type T = Huge\n\ntype of kind +", hover("data Huge : + { " + constructors + " }\ntype $T = Huge"));
    }

    @Test
    void aConstructorShowsItsFieldsAndComment() {
        assertShows(
                STREAM + "def ones: Stream = Co$ns(1, ones)",
                "Cons(Int, Stream)",
                "constructor of Stream",
                "A head and a tail.");
    }

    @Test
    void connectivesShowTheirKinds() {
        assertShows("type T = Top $& Bot", "& : - -> - -> -", "destructors: `fst`, `snd`");
        assertShows("type T = $↓ Top", "ToPos : S -> +", "`wrap`");
        assertShows("type T = $Top", "Top : -");
        assertShows("type T = $Int", "Int : +");
    }

    @Test
    void commentsAndSpaceShowNothing() {
        assertEquals("", hover("// a $comment\ndef f = f"));
        assertEquals("", hover("def f = f $ \n"));
    }

    @Test
    void typesSurviveErrorsElsewhere() {
        assertShows("def f(n: Int, out k: Bool) = <$n || k>\ndef g = <1 ||", "n: Int");
        assertShows("def g = <1 ||\ndef f(n: Int, out k: Int) = <$n || k>", "n: Int");
        assertShows("def f(n: Int, out k: Int) = <$n ||", "n: Int");
    }
}

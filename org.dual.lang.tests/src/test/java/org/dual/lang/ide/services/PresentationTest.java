package org.dual.lang.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.InlayHints;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.text.Style;
import org.dual.lang.ide.text.TextChange;
import org.junit.jupiter.api.Test;

class PresentationTest {
    private static final String PROGRAM =
            """
            codata Box (X : +) : - { Open(out X), Put(X, out Box X) }
            data Flag : need { On }
            type Pair = Int * Int
            def peek(b: Box Int, out k: Int) = <mu a. <b || Open(a)> || mu~ x. <x || k>>
            def twice(n: Int): Int = n + n
            def main(out k: Flag) = let f = On in <wrap(f) ‖ case { wrap(g) => <g |need| k> }>
            iso swap : Int * Bool ~ Bool * Int
            """;
    private static final Snapshot SNAPSHOT = Marked.of(PROGRAM).snapshot();

    private static String coloured(Style style) {
        return Colouring.of(SNAPSHOT).stream()
                .filter(found -> found.style() == style)
                .map(found -> PROGRAM.substring(found.start(), found.end()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void coloursNamesByWhatTheyAre() {
        assertEquals("b mu b x x n n n f f g g", coloured(Style.PRODUCER));
        assertEquals("k a a mu~ k k case k", coloured(Style.CONSUMER));
        assertEquals("On On wrap wrap", coloured(Style.CONSTRUCTOR));
        assertEquals("Open Put Open", coloured(Style.DESTRUCTOR));
        assertEquals("+ - need need", coloured(Style.DISCIPLINE));
        assertEquals("X X X X", coloured(Style.TYPE_VARIABLE));
        assertEquals("peek twice main swap", coloured(Style.DEFINITION));
    }

    @Test
    void outlinesDeclarationsWithTheirXtors() {
        List<OutlineItem> outline = Outline.of(SNAPSHOT);
        assertEquals(
                List.of(
                        "CODATA Box: + -> -",
                        "DATA Flag: need",
                        "ALIAS Pair: +",
                        "DEFINITION peek(b: Box Int, out k: Int)",
                        "DEFINITION twice(n: Int): Int",
                        "DEFINITION main(out k: Flag)",
                        "ISO swap: Int * Bool ~ Bool * Int"),
                Lists.map(outline, item -> item.category() + " " + item.name() + item.detail()));
        assertEquals(
                List.of("Open(out X)", "Put(X, out Box X)"),
                Lists.map(outline.get(0).children(), item -> item.whole().in(PROGRAM)));
    }

    @Test
    void offersToRunWhatArgumentsCanFill() {
        assertEquals(
                List.of("twice[n: Int]", "main[]"),
                Lists.map(Runnables.of(SNAPSHOT), found -> found.name() + found.inputs()));
    }

    @Test
    void lambdamuHasSidesWithoutTypes() {
        String text = "pragma lambdamu\ndef main(y, out r) = <cocase { x . a => <x || a> } || y . r>";
        Snapshot snapshot = Marked.of(text).snapshot();
        assertEquals(
                "out a\n\nconsumer",
                Hovers.at(snapshot, text.indexOf("a>")).orElseThrow().plain());
        assertEquals("(y, out r)", Outline.of(snapshot).get(0).detail());
        assertEquals("main", Runnables.of(snapshot).get(0).name());
        assertEquals(
                List.of("x", "y", "inl", "inr", "cocase", "main", "mu"),
                Lists.map(
                        Completion.at(snapshot.file(), text.replace("<x", "<?"), Map.of(), text.indexOf("x ||")),
                        Proposal::label));
    }

    @Test
    void hintsStandWhereTheAnnotationsWould() {
        String hinted = TextChange.apply(
                PROGRAM, Lists.map(InlayHints.of(SNAPSHOT), hint -> TextChange.insert(hint.offset(), hint.label())));
        assertTrue(hinted.contains("<mu a. <b |-| Open(a)> |+| mu~ x. <x |+| k>>"), hinted);
        assertTrue(
                hinted.contains("let f: need = On in <wrap[need](f) ‖+ case { wrap[need](g) => <g |need| k> }>"),
                hinted);
    }

    @Test
    void formatsOnlyWhatParses() {
        String text = "def  f(out k:Int)=<1||k>\r\n\r\n// kept\r\ndef g = g\r\n";
        String formatted = TextChange.apply(text, Formatting.of(text));
        assertEquals("def f(out k: Int) = <1 || k>\r\n\r\n// kept\r\ndef g = g\r\n", formatted);
        assertEquals(List.of(), Formatting.of(formatted));
        assertEquals(List.of(), Formatting.of("def  f = <1||"));
    }
}

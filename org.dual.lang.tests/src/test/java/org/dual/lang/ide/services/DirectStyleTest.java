package org.dual.lang.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Folding;
import org.dual.lang.ide.text.Indentation;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.TextChange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The editor services on the forms of direct style. */
class DirectStyleTest {
    private static final String PRELUDE =
            """
            data Shape : + { Dot, Line(Int) }
            codata Box : - { Size(out Int), Grow(Int, out Box), Drop(Int) }
            def twice(n: Int): Int = n + n
            def apply(f: ToPos (Int -> Int -> ToNeg Shape)): Int = 0
            """;
    private static final String HEAD = PRELUDE + "def f(n: Int, s: Shape, b: Box, g: Int -> ToNeg Shape): Shape =\n  ";

    private static List<Proposal> proposals(String marked) {
        Marked at = Marked.of(marked);
        return Completion.at(at.file(), at.text(), Map.of(), at.offset());
    }

    private static List<String> inserted(String marked) {
        return Lists.map(proposals(marked), proposal -> proposal.change().text());
    }

    private static String hover(String marked) {
        Marked at = Marked.of(marked);
        return Hovers.at(at.snapshot(), at.offset()).orElseThrow().plain();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if n < 1 || !true then $",
                "if n > 1 && true then Dot else if n == 0 then $",
                "let (x, y) = (n, n) in $",
                "case s { Line(x) if x > 0 => $",
                "case n { 0 => Dot, -1 => $, _ => Dot }",
                "case $",
                "print(\"a\"); $",
                "Line(apply(wrap(\\x, y => $",
                "(($"
            })
    void completesInsideEveryUnfinishedForm(String body) {
        List<String> offered = inserted(HEAD + body);
        assertTrue(offered.containsAll(List.of("s", "Dot", "Line(?)")), offered::toString);
        assertEquals(body.equals("case $"), offered.contains("n"), offered::toString);
    }

    @Test
    void offersTheFormsThemselves() {
        List<String> offered = inserted(HEAD + "$");
        assertTrue(
                offered.containsAll(List.of(
                        "g(?)",
                        "if ? then ? else ?",
                        "let x = ? in",
                        "fail(?)",
                        "case s {\n    Dot => ?,\n    Line(x) => ?\n  }")),
                offered::toString);
        assertTrue(inserted(HEAD + "Line(apply(wrap($").contains("\\x, y => ?"));
        assertTrue(inserted(PRELUDE + "def h: Int -> ToNeg Int = $").contains("twice"));
        assertTrue(inserted("import \"std:list\"\ndef h: List Int = $").contains("[?]"));
        assertEquals(List.of("Line(x) => ?"), inserted(HEAD + "case s { Dot => s, Line(y) if y > 0 => s, $ }"));
        assertEquals(List.of("false", "true"), inserted(HEAD + "case n > 0 { $"));
    }

    @Test
    void offersTheDestructorsOfWhatStandsBeforeAHash() {
        for (String subject : List.of("b", "1 + b#Grow(twice(1))", "(if true then b else b)", "case s { _ => b }")) {
            assertEquals(List.of("Size", "Grow(?)"), inserted(HEAD + "Line(" + subject + "#$"), subject);
        }
        assertEquals(List.of(), inserted(HEAD + "Line(n#$"));
    }

    @Test
    void hoversOverTheNewForms() {
        assertTrue(hover(HEAD + "$if n > 0 then s else Dot").startsWith("producer of Shape"));
        assertTrue(hover(HEAD + "Line(b#Si$ze)").startsWith("Size(out Int)"));
        assertTrue(hover("def x: Float = 1$.5").startsWith("producer of Float"));
        assertTrue(hover(HEAD + "Line(apply(wrap(\\$x, y => Dot)))").startsWith("x: Int"));
    }

    @Test
    void renamesThroughLambdasGuardsAndDestructorCalls() throws Renaming.Refused {
        for (String marked : List.of(
                HEAD + "Line(apply(wrap(\\$old, y => case y { z if z > old => Line(-old), _ => Dot })))",
                HEAD.replace("Size", "$Old")
                        + "Line(b#Old + cocase { Old = 1, Grow(x) = b, Drop(x) => fail(\"\") }#Old)")) {
            Marked at = Marked.of(marked);
            String name = marked.contains("Old") ? "New" : "new";
            List<TextChange> changes = Renaming.rename(at.snapshot(), at.offset(), name, List.of())
                    .get(at.snapshot().file());
            assertEquals(at.text().replace("old", "new").replace("Old", "New"), TextChange.apply(at.text(), changes));
        }
    }

    @Test
    void refusesToRenameWhatAListInBracketsIsBuiltFrom() {
        Marked at = Marked.of("data L : + { Nil, $Cons(Int, L) }\ndef l: L = [1]");
        assertTrue(assertThrows(
                        Renaming.Refused.class, () -> Renaming.rename(at.snapshot(), at.offset(), "More", List.of()))
                .getMessage()
                .contains("line 2"));
    }

    @Test
    void indentsAndFoldsAroundGuardsAndLocalFunctions() {
        String text =
                "pragma functional\ndef f(s) =\n  let def go(n) =\n    case n {\n      0 if s => 1,\n      _ => 2\n    }\n  in\n  go(1)";
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            String margin = Lines.indentation(text, at + 1);
            assertEquals(
                    margin,
                    Indentation.of(
                            text.substring(0, at)
                                    + text.substring(at + 1 + margin.length()).replaceFirst("^(?=\\w)", " "),
                            at),
                    text.substring(at));
        }
        assertEquals(
                List.of(
                        new Extent(text.indexOf("def"), text.length()),
                        new Extent(text.indexOf('{'), text.indexOf('}') + 1)),
                Lists.map(Folding.of(text), fold -> new Extent(fold.start(), fold.end())));
    }
}

package org.dual.lang.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.InlayHints;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.services.FunctionalSample;
import org.dual.lang.ide.services.Marked;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FunctionalHoversTest {
    private static final Pattern CALCULUS = Pattern.compile(
            "ToPos|ToNeg|FromPos|FromNeg|\\b(cut|kind|shift|discipline|producer|consumer|delay|wrap)\\b|: \\+");

    private static String hover(Marked at) {
        return Hovers.at(at.snapshot(), at.offset()).orElseThrow().plain().replace("\n\n", " / ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            def g(n: value, $t) = n + size(t)       | t: List A / evaluated by need
            def g(n: value) = $n + 1                | n: Int / evaluated by value
            def g = let y: name = 1 in $y           | y: Int / evaluated by name
            def g(t) = case t { Node(_, $v, _) => v + 1, Leaf => 0 } | v: Int / evaluated by value
            def g = strictly(\\$x => x)             | x: Int / evaluated by value
            def g = $twice(\\x => x, 1)             | def twice[A](f: A -> A, x: A): A / here: Int / Applies it again.
            def g = size($[true])                   | List Bool, evaluated by need
            def g = let def $go(z) = (z, 1) in go   | def go[B](z: B): B * Int
            def g(s) = s#$Head + 1                  | Head(out A) / destructor of Stream / here: Int
            def g = strictly($?)                    | wanted: value Int -> Int, evaluated by need
            def g(n: $name) = n                     | by name: evaluated anew at each use
            data D { K(name $Counter) }             | codata Counter { Count(out Int) } / in a field that is evaluated by name
            def g(n) = $n + 1; (                    | n: Int / evaluated by need
            """)
    void tellsTheTypeAndTheStrategy(String marked, String expected) {
        assertEquals(expected, hover(FunctionalSample.with(marked)));
    }

    @Test
    void aGenericFileTellsWhatItLeavesOpenFromWhatItWrites() {
        String head = "// by name, need or coneed\npragma functional\n";
        assertEquals(
                "x: A / evaluated by the strategy of the file's user",
                hover(Marked.of(head + "def f($x, y: value) = x")));
        assertEquals("y: B / evaluated by value", hover(Marked.of(head + "def f(x, $y: value) = x")));
    }

    @Test
    void aDefinitionOfSystemCdIsToldInFunctionalTerms() {
        String shown = hover(Marked.of("pragma functional need\nimport \"std:list\"\ndef f(xs) = $map(\\x => x, xs)"));
        assertTrue(shown.startsWith("def map[A, B](f: value (value A -> B), xs: value List A): List B"), shown);
    }

    private static List<Path> programs() {
        return Programs.conformance("functional");
    }

    @ParameterizedTest
    @MethodSource("programs")
    void noWordOfTheCalculusIsShown(Path file) {
        Snapshot snapshot = Snapshot.of(file, Programs.read(file), Map.of());
        List<String> shown = new ArrayList<>(Lists.map(Outline.of(snapshot), OutlineItem::detail));
        InlayHints.of(snapshot).forEach(hint -> shown.add(hint.tooltip()));
        for (Lexeme lexeme : Lexemes.withoutComments(snapshot.text())) {
            Hovers.at(snapshot, lexeme.start()).ifPresent(hover -> shown.add(hover.plain()));
        }
        assertEquals(
                List.of(),
                shown.stream().filter(CALCULUS.asPredicate()).distinct().toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            def g = twice(1, $                           | x: A
            def g = Node(Leaf, $                         | value A
            def g(f: (Int, name Bool) -> Int) = f(1, $   | name Bool
            def g(s) = s#Drop($                          | Int
            def g = let def go(a, b: String) = a in go(1, $) | b: String
            """)
    void theParameterAtTheCaretIsHinted(String marked, String parameter) {
        Marked at = FunctionalSample.with(marked);
        CallHint hint = CallHint.at(at.snapshot(), at.offset()).orElseThrow();
        assertEquals(parameter, hint.parameters().get(hint.active()).in(hint.label()));
    }

    @Test
    @Timeout(120)
    void aTypeThatDoublesIsCutShortEverywhere() {
        StringBuilder text = new StringBuilder("pragma functional\ndef f0(x) = (x, x)\n");
        for (int i = 1; i < 40; i++) {
            text.append("def f%d(x) = f%d((x, x))\n".formatted(i, i - 1));
        }
        Snapshot snapshot = Marked.of(text.toString()).snapshot();
        assertEquals(List.of(Code.LIMIT), Lists.map(snapshot.diagnostics(), Diagnostic::code));
        List<String> shown = new ArrayList<>(Lists.map(Outline.of(snapshot), OutlineItem::detail));
        InlayHints.of(snapshot).forEach(hint -> shown.add(hint.tooltip()));
        for (int offset = 0; offset < text.length(); offset++) {
            Hovers.at(snapshot, offset).ifPresent(hover -> shown.add(hover.plain()));
        }
        Marked typing = Marked.of(text + "def g = f12(1) == f$");
        Completion.at(typing.file(), typing.text(), Map.of(), typing.offset())
                .forEach(found -> shown.add(found.detail()));
        assertTrue(shown.stream().anyMatch(found -> found.startsWith("def f12[A]") && found.endsWith("…")));
        assertTrue(shown.stream().allMatch(found -> found.length() < 10_000));
    }
}

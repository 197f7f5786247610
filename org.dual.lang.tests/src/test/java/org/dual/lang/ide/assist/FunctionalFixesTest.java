package org.dual.lang.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.ide.paper.Subject;
import org.dual.lang.ide.services.FunctionalSample;
import org.dual.lang.ide.services.Marked;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Code;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionalFixesTest {
    private static String own(String text) {
        return text.substring(FunctionalSample.PRELUDE.length());
    }

    private static List<QuickFix> fixes(Marked at) {
        return QuickFixes.at(at.snapshot(), at.offset(), at.offset());
    }

    private static String fixed(Marked at) {
        String text = TextChange.apply(at.text(), fixes(at).get(0).changes());
        assertEquals(
                List.of(),
                Programs.check(text).diagnostics().stream()
                        .filter(found -> found.code() != Code.HOLE)
                        .map(Diagnostic::headline)
                        .toList(),
                text);
        return text;
    }

    private static String hinted(Marked at) {
        return TextChange.apply(
                at.text(),
                InlayHints.of(at.snapshot()).stream()
                        .filter(hint -> hint.offset() >= at.offset())
                        .map(hint -> TextChange.insert(hint.offset(), hint.label()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            def $g(n: value, t) = (t, n)   | def g[A, B](n: value A, t: B): B * A = (t, n)
            def $g = \\x => x              | def g[A]: A -> A = \\x => x
            def $g[A](x: A, y) = [y]       | def g[A, B](x: A, y: B): List B = [y]
            def $g(f: name) = strictly(f)  | def g(f: name (value Int -> Int)): Int = strictly(f)
            def $g() = "a"                 | def g(): String = "a"
            def g[A](x: A): A = let def $go(n) = x in go(1) | def g[A](x: A): A = let def go[B](n: B): A = x in go(1)
            """)
    void aSignatureIsHintedAndWrittenOut(String marked, String written) {
        assertEquals(written, own(hinted(FunctionalSample.with(marked))));
        assertEquals(written, own(fixed(FunctionalSample.with(marked))));
    }

    @Test
    void whatCannotBeWrittenIsOnlyHinted() {
        Marked at = FunctionalSample.with("def g(x) =\n  let def $go(n: Int) = x in go(1)");
        assertTrue(hinted(at).contains("go(n: Int): A = x"));
        assertEquals(List.of(), fixes(at));
    }

    @Test
    void aHoleLeavesTheHints() {
        assertEquals("def g(x: Int): Int = x + ?", own(hinted(FunctionalSample.with("def $g(x) = x + ?"))));
    }

    private static List<Path> programs() {
        return Programs.conformance("functional").stream()
                .filter(file -> !file.getParent().endsWith("reject"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void writingOutEverySignatureKeepsTheMeaningUnderEachStrategy(Path file) {
        Snapshot before = Snapshot.of(file, Programs.read(file), Map.of());
        List<TextChange> changes = QuickFixes.at(before, 0, before.text().length()).stream()
                .flatMap(fix -> fix.changes().stream())
                .toList();
        Snapshot after = Snapshot.of(file, TextChange.apply(before.text(), changes), Map.of());
        assertEquals(List.of(), Lists.map(after.diagnostics(), Diagnostic::headline), after.text());
        assertEquals(
                Lists.map(Outline.of(before), OutlineItem::detail), Lists.map(Outline.of(after), OutlineItem::detail));
        if (!Strategies.of(before.analysis()).isEmpty()) {
            assertEquals(compared(before), compared(after));
        }
    }

    private static String compared(Snapshot snapshot) {
        return DeepStack.call(new Subject(snapshot, 0)::comparison);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            def g(t) = $case t { Leaf => 1 }         | def g(t) = case t { Leaf => 1, Node(_, _, _) => ? }
            def g(t: List Int) = $case t { }         | def g(t: List Int) = case t { Nil => ?, Cons(_, _) => ? }
            def g = $cocase { Head = 1 }             | def g = cocase { Head = 1, Drop(_) = ? }
            def g(h: Int -> Int) = strictly($h)      | def g(h: Int -> Int) = strictly(\\x => h(x))
            def g = $twice(\\x => x)                 | def g = (\\y => twice(\\x => x, y))
            def g(xs) = $szie(xs)                    | def g(xs) = size(xs)
            def g(xs) = size $xs                     | def g(xs) = size(xs)
            def g = twice (\\x => x) $1              | def g = twice(\\x => x, 1)
            def g $x y = x                           | def g(x, y) = x
            $let rec g x y = x                       | def g(x, y) = x
            def g = let rec $f x = x in f(1)         | def g = let def f(x) = x in f(1)
            def g = fun $x y -> x                    | def g = \\x, y => x
            def g = \\x $-> x                        | def g = \\x => x
            def g(xs) = size(xs) $:: []              | def g(xs) = Cons(size(xs), [])
            def g(xs) = case xs { x $:: r => x, _ => 0 } | def g(xs) = case xs { Cons(x, r) => x, _ => 0 }
            def g(x) = x /$= 1                       | def g(x) = x != 1
            def g(x) = $not x                        | def g(x) = !x
            def g(x) = x $mod 2                      | def g(x) = x % 2
            def g(x) = x +$. 2.0                     | def g(x) = x + 2.0
            def g = 1 -- a $remark                   | def g = 1 // a remark
            """)
    void aMistakeIsMended(String marked, String mended) {
        assertEquals(mended, own(fixed(FunctionalSample.with(marked))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"def g(xs) = 1 + 2 $:: xs", "def g(x) = case x $of 1 -> 2", "def g = y $where y = 1"})
    void aHabitThatTakesMoreThanARespellingIsLeftAlone(String marked) {
        assertEquals(
                List.of(),
                fixes(FunctionalSample.with(marked)).stream()
                        .filter(fix -> fix.diagnostic().isPresent())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"def g(xs) = $map(\\x => x, xs)", "def g = $[1]", "def g(x: $Option Int) = x"})
    void theGenericLibraryIsImportedFirst(String marked) {
        assertTrue(fixed(Marked.of("pragma functional\n" + marked))
                .startsWith("pragma functional\nimport \"std:base\"\n"));
    }

    @Test
    void anImportIsOfferedOnceAndBeforeARespelling(@TempDir Path folder) throws IOException {
        Path near = Files.writeString(folder.resolve("near.dual"), "def sum: Int = 0");
        Marked at = Marked.of(
                folder.resolve("main.dual"), "pragma functional value\ndef g(n) = $sum(map(\\x => x, range(0, n)))");
        List<QuickFix> onTheLine =
                QuickFixes.at(at.snapshot(), at.offset(), at.text().length(), () -> List.of(near));
        assertEquals(
                List.of(
                        "Add import \"std:base\"",
                        "Add import \"near.dual\"",
                        "Add import \"std:list\"",
                        "Change to sub"),
                onTheLine.stream()
                        .filter(fix -> fix.diagnostic().isPresent())
                        .map(QuickFix::title)
                        .toList());
    }
}

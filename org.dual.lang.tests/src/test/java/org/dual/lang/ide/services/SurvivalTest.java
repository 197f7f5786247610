package org.dual.lang.ide.services;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.InlayHints;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.hover.CallHint;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Folding;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.Indentation;
import org.dual.lang.ide.text.Keystroke;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.LineComments;
import org.dual.lang.ide.text.Margins;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Sentences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every service must answer, with offsets inside the text, whatever state a file is in. */
class SurvivalTest {
    private static final int SAMPLES = Integer.getInteger("dual.samples", 3);

    private static Stream<Path> programs() {
        return Stream.of("run", "reject", "lambdamu", "refute", "direct", "functional")
                .flatMap(folder -> Programs.conformance(folder).stream());
    }

    @ParameterizedTest
    @MethodSource("programs")
    void truncatedAndDamagedFiles(Path file) {
        String text = Programs.read(file);
        List<Lexeme> lexemes = Lexemes.withoutComments(text);
        Random random = new Random(file.getFileName().toString().hashCode());
        for (int i = 0; i < SAMPLES; i++) {
            Lexeme victim = lexemes.get(random.nextInt(lexemes.size()));
            String other = lexemes.get(random.nextInt(lexemes.size())).extent().in(text);
            String damaged =
                    switch (i % 3) {
                        case 0 ->
                            text.substring(
                                    0,
                                    victim.start()
                                            + random.nextInt(victim.extent().length() + 1));
                        case 1 -> TextChange.apply(text, List.of(TextChange.replace(victim.extent(), "")));
                        default -> TextChange.apply(text, List.of(TextChange.replace(victim.extent(), other)));
                    };
            int offset = random.nextBoolean() ? victim.start() : random.nextInt(damaged.length() + 1);
            assertAll("at " + offset + " of\n" + damaged, () -> askEverything(file, damaged, offset));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\"",
                "/*",
                "def",
                "data",
                "iso",
                "law",
                "import",
                "import \"",
                "def f(",
                "😀",
                "\r",
                ")]}>",
                "def f = <mu",
                "#",
                "def f = #a::",
                "a::",
                "pragma functional",
                "import \"std:list\" as l def l::f = l::"
            })
    void scraps(String text) {
        for (int offset = 0; offset <= text.length(); offset++) {
            askEverything(Path.of("example.dual"), text, offset);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data T (A) { L, N(name A, T A) } def f(t, n: value) = case t { N(x, _) if x > n => x, _ => -1 }",
                "codata S { H(Int, out S) } def s: S = cocase { H(n) = s#H(n) }",
                "type F (A) = (A, 1) -> A * A def f[A]: F A = \\x, _ => let def g(y) = y in (g(x), x)",
                "def f = callcc(\\k => let (a, b) = (1.5, \"s\") in print(b); k((a : Float)))"
            })
    void everyOffsetOfAFunctionalFileAndOfEachTruncation(String declarations) {
        String pragma = "pragma functional need\n";
        String text = pragma + declarations;
        for (int offset = pragma.length(); offset <= text.length(); offset++) {
            int caret = offset;
            for (String typed : List.of(text, text.substring(0, offset))) {
                assertAll("at " + offset + " of\n" + typed, () -> askEverything(Path.of("example.dual"), typed, caret));
            }
        }
    }

    @Test
    void everyFormOfTheGrammar() {
        for (long seed = 0; seed < 20L * SAMPLES; seed++) {
            String text = String.join(" ", Sentences.tokens(seed));
            int offset = new Random(seed).nextInt(text.length() + 1);
            for (String typed : List.of(text, text.substring(0, offset))) {
                assertAll(
                        "at " + offset + " of\n" + typed, () -> askEverything(Path.of("example.dual"), typed, offset));
            }
        }
    }

    static Stream<String> deepPrograms() {
        return Stream.of(
                "data N : + { Z, S(N) }\ndef f(n: N, out k: N) = <" + "S(".repeat(5_000) + "$n" + ")".repeat(5_000)
                        + " || k>",
                "def f(n: Int, out k: Int) =\n" + "let x = n in\n".repeat(5_000) + "<$n || k>",
                "def f(n: Int, out k: Int) = <" + "(".repeat(9_990) + "$n" + ")".repeat(9_990) + " || k>");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("deepPrograms")
    void deepFiles(String marked) throws Renaming.Refused {
        Marked at = Marked.of(marked);
        Snapshot snapshot = askEverything(at.file(), at.text(), at.offset());
        assertTrue(Hovers.at(snapshot, at.offset()).orElseThrow().plain().startsWith("n: "));
        assertEquals(
                "n",
                Completion.at(at.file(), at.text().substring(0, at.offset() + 1), Map.of(), at.offset() + 1)
                        .get(0)
                        .label());
    }

    private static Snapshot askEverything(Path file, String text, int offset) {
        Snapshot snapshot = Snapshot.of(file, text, Map.of());
        int coloured = 0;
        for (Highlight highlight : Colouring.of(snapshot)) {
            assertTrue(coloured <= highlight.start()
                    && highlight.start() < highlight.end()
                    && highlight.end() <= text.length());
            coloured = highlight.end();
        }
        List<Extent> extents = new ArrayList<>(Lists.map(References.inFile(snapshot, offset), Occurrence::extent));
        List<List<TextChange>> edits =
                new ArrayList<>(List.of(Formatting.of(text), LineComments.toggle(text, offset, offset)));
        for (OutlineItem item : Outline.of(snapshot)) {
            assertTrue(item.whole().touches(item.nameExtent().start())
                    && item.whole().touches(item.nameExtent().end()));
            extents.add(item.whole());
        }
        Folding.of(text).forEach(fold -> extents.add(new Extent(fold.start(), fold.end())));
        Runnables.of(snapshot).forEach(runnable -> extents.add(runnable.nameExtent()));
        InlayHints.of(snapshot).forEach(hint -> extents.add(new Extent(hint.offset(), hint.offset())));
        Hovers.at(snapshot, offset).ifPresent(hover -> extents.add(hover.extent()));
        Symbol.allIn(text).forEach(symbol -> extents.add(symbol.extent()));
        CallHint.at(snapshot, offset).ifPresent(hint -> extents.add(new Extent(hint.opening(), offset)));
        Navigation.declaration(snapshot, offset).ifPresent(link -> extents.add(link.origin()));
        edits.add(List.of(
                Keystroke.lineBreak(text, new Extent(offset, offset), "\n").change()));
        edits.add(Margins.realigned(text, offset).stream().toList());
        QuickFixes.at(snapshot, offset, offset).forEach(fix -> edits.add(fix.changes()));
        Completion.at(file, text, Map.of(), offset).forEach(proposal -> edits.add(List.of(proposal.change())));
        try {
            edits.addAll(Renaming.rename(snapshot, offset, "renamed", List.of()).values());
        } catch (Renaming.Refused refused) {
            assertFalse(refused.getMessage().isBlank());
        }
        assertTrue(Indentation.of(text, offset).isBlank());
        edits.forEach(changes -> changes.forEach(change -> extents.add(new Extent(change.start(), change.end()))));
        extents.forEach(extent ->
                assertTrue(0 <= extent.start() && extent.start() <= extent.end() && extent.end() <= text.length()));
        return snapshot;
    }
}

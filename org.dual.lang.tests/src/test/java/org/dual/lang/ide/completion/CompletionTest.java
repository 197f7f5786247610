package org.dual.lang.ide.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Marked;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.PaperSymbol;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Code;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private static final String PRELUDE =
            """
            data Shape : + { Dot, Line(Int, out Int) }
            codata Lazy : - { Get(out Int), Set(Int, out Lazy) }
            def area(s: Shape): Int = 0
            def same[X : +](x: X): X = x
            def drop(n: Int) = fail("")
            """;
    private static final String HEAD =
            PRELUDE + "def f(n: Int, s: Shape, b: Bool, l: Lazy, out k: Int, out j: Shape) = ";

    private static List<Proposal> proposals(String marked) {
        Marked at = Marked.of(marked);
        return Completion.at(at.file(), at.text(), Map.of(), at.offset());
    }

    private static List<String> labels(String marked) {
        return Lists.map(proposals(marked), Proposal::label);
    }

    private static String accept(String label, String marked) {
        Proposal chosen = proposals(marked).stream()
                .filter(found -> found.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not among " + labels(marked)));
        return TextChange.apply(Marked.of(marked).text(), List.of(chosen.change()));
    }

    private static void assertOffers(String marked, String present, String absent) {
        List<String> labels = labels(marked);
        assertTrue(labels.containsAll(List.of(present.split(" "))), present + " should be in " + labels);
        assertTrue(Collections.disjoint(labels, List.of(absent.split(" "))), absent + " should not be in " + labels);
    }

    @Test
    void offersExactlyWhatFitsTheSideAndType() {
        assertEquals(List.of("s", "Dot", "Line", "same", "f", "mu"), labels(HEAD + "<$ || j>"));
        assertOffers(HEAD + "<n || $>", "k drop mu~", "n j area mu case Get");
        assertOffers(HEAD + "<l || $>", "Get Set mu~", "k Dot case");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<area($",
                "<area($ || k>",
                "<area($)",
                "area($",
                "area($)",
                "area(?$, k)",
                "area($?, k)",
                "let x = area($",
                "let x: Shape = $",
                "if area($",
                "print(\"a\"); <$ || j",
                "<s || case { Dot => <$ || j, Line(x, y) => f }>",
                "⟨s ‖ case { Dot ⇒ area($",
                "<mu a. <area($\ndef g = g",
                "area( // the shape\r\n $"
            })
    void worksInHalfTypedText(String body) {
        assertOffers(HEAD + body, "s Dot Line", "n k j Get");
    }

    @Test
    void offersWhatCanBeginAFittingExpression() {
        assertOffers(PRELUDE + "def f(s: Shape, n: Int): Shape * Int = ($", "s Dot", "n");
        assertOffers(HEAD + "if $", "b true n area", "s k");
        assertOffers(PRELUDE + "def f(g: Shape -> Lazy, s: Shape, n: Int) = <g || $", "s Dot", "n Get");
    }

    @Test
    void filtersByThePrefixAndLeavesHolesForArguments() {
        assertEquals(HEAD + "<area(?) || k>", accept("area", HEAD + "<ar$ || k>"));
        assertEquals(HEAD + "<area(s) || k>", accept("area", HEAD + "<ar$(s) || k>"));
        assertEquals(
                List.of(new Extent(5, 6), new Extent(8, 9)),
                proposals(HEAD + "<Li$ || j>").get(0).stops());
    }

    @Test
    void writesWholeMatches() {
        assertEquals(
                HEAD + "\n  <s || case {\n    Dot => <? || ?>,\n    Line(x, h) => <? || ?>\n  }>",
                accept("case", HEAD + "\n  <s || ca$>"));
        assertEquals("def f: Int -> Bot = cocase { x . k => <? || ?> }", accept("cocase", "def f: Int -> Bot = $"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Shape",
                "Int + Bool",
                "Int * Int",
                "0",
                "1",
                "neg Top",
                "exists X : +. X",
                "ToPos Top",
                "FromPos[need] Int",
                "Lazy",
                "Top & Bot",
                "Bot par Bot",
                "Top",
                "Bot",
                "not Int",
                "forall X : +. not X",
                "ToNeg Int",
                "FromNeg[coneed] Top",
                "Int -> Top"
            })
    void everySkeletonChecksButForItsHoles(String type) {
        List<String> texts = Stream.of("<x || $>", "<$ || k>")
                .map(cut -> PRELUDE + "def f(x: " + type + ", out k: " + type + ") = " + cut)
                .flatMap(marked -> proposals(marked).stream()
                        .filter(found -> found.category() == Category.SKELETON)
                        .map(found -> TextChange.apply(Marked.of(marked).text(), List.of(found.change()))))
                .toList();
        assertEquals(1, texts.size());
        Analysis analysis = Programs.check(texts.get(0));
        assertTrue(
                analysis.diagnostics().stream().allMatch(found -> found.code() == Code.HOLE),
                Programs.rendered(analysis));
    }

    @Test
    void offersThePatternsThatAreStillMissing() {
        assertEquals(List.of("Line"), labels(HEAD + "<s || case { Dot => drop(1), $ }>"));
        assertEquals(HEAD + "<s || case { Dot => <? || ?>", accept("Dot", HEAD + "<s || case { $"));
        assertEquals(HEAD + "<(s, n) || case { (Dot, x)", accept("Dot", HEAD + "<(s, n) || case { (D$, x)"));
    }

    @Test
    void offersCommandsTypesDisciplinesAndKeywordsInTheirPlaces() {
        assertOffers(HEAD + "$", "let if area drop print", "n k Dot mu");
        assertOffers(PRELUDE + "def g[Y : -](x: $", "Y Shape Int Top ToPos forall need", "Dot area X");
        assertOffers(PRELUDE + "data T (Y : +) : + { A(Int, $", "out Y T", "need Dot");
        assertEquals(List.of("+", "-", "need", "coneed"), labels("data T : $"));
        assertEquals(List.of("then"), labels(HEAD + "if b $"));
        assertEquals(
                List.of("data", "def", "data …", "def …", "def …", "def …", "downarrow", "Downarrow"),
                labels(PRELUDE + "d$"));
        assertEquals(List.of("untyped"), labels("pragma un$"));
    }

    @Test
    void offersThePapersSymbolsByName() {
        assertEquals("type T = Int ⊗", accept("\\otimes", "type T = Int \\ot$"));
        assertEquals("type T = Int ⊗", accept("otimes", "type T = Int ot$"));
        assertEquals("def f = ⟨1 ‖ μ̃", accept("\\mu~", "def f = ⟨1 ‖ \\mu~$"));
        assertEquals(
                PaperSymbol.ALL.size(),
                proposals("\\$").stream()
                        .map(found -> found.change().text())
                        .distinct()
                        .count());
    }

    @Test
    void offersImportsButNothingInOtherStringsOrComments(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("shapes.dual"), "");
        List<String> paths =
                Lists.map(Completion.at(folder.resolve("main.dual"), "import \"s", Map.of(), 9), Proposal::label);
        assertTrue(paths.containsAll(List.of("std:list", "shapes.dual")), paths.toString());
        assertEquals(List.of(), labels("def f = fail(\"\\$\")"));
        assertEquals(List.of(), labels("// d$"));
    }

    @Test
    void fallsBackOnTheWrittenNamesAfterASyntaxError() {
        assertOffers("def f(count: Int Int:) = <co$", "count", "Int");
    }
}

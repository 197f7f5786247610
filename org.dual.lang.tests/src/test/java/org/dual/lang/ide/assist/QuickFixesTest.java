package org.dual.lang.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Marked;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickFixesTest {
    private static String fixed(String marked) {
        Marked at = Marked.of(marked);
        String text = TextChange.apply(
                at.text(),
                QuickFixes.at(at.snapshot(), at.offset(), at.offset()).get(0).changes());
        assertEquals(
                List.of(),
                Programs.check(text).diagnostics().stream()
                        .filter(found -> found.code() != Code.HOLE)
                        .map(Diagnostic::headline)
                        .toList(),
                text);
        return text;
    }

    @Test
    void addsMissingBranchesWithTheLineEndsOfTheFile() {
        String text = fixed(
                "data T : + { A, B(Int), C }\r\ndef f(t: T, out k: Int) =\r\n  <t || $case {\r\n    A => <1 || k>\r\n  }>\r\n");
        assertTrue(text.contains("B(") && text.contains("C =>"), text);
        assertFalse(text.replace("\r\n", "").contains("\n"), text);
    }

    @Test
    void eachHoleOfAnAddedBranchHasAType() {
        Map<String, List<String>> wanted = Map.of(
                "data T : + { A, B(Int) } def f(t: T, out k: Bool, out j: Int) = <t || $case { A => <true || k> }>",
                        List.of("Bool"),
                "data T : + { A, B(Int) } def f(t: T, out k: Float) = $case t {}", List.of("Float", "Float"),
                "codata C : - { D(out Int), E(Int, out Bool) } def f(out k: C) = <$cocase {} || k>",
                        List.of("Int", "Bool"),
                "import \"std:option\" as o def f(x: o::Option Int): Bool = $case x { o::None => true }",
                        List.of("Bool"),
                "def f(b: Bool) = $case b { true => f(b) }", List.of("String"));
        wanted.forEach((marked, types) -> assertEquals(
                Lists.map(types, type -> "this hole wants a producer of type `" + type + "` (discipline `+`)"),
                Lists.map(Programs.check(fixed(marked)).diagnostics(), Diagnostic::message),
                marked));
    }

    @Test
    void insertsAShift() {
        assertEquals("type T = Int + ToPos Top", fixed("type T = Int + $Top").replace("(Top)", "Top"));
    }

    @Test
    void correctsASpelling() {
        assertEquals(
                "def f(count: Int, out k: Int) = <count || k>", fixed("def f(count: Int, out k: Int) = <cou$tn || k>"));
    }

    @Test
    void writesOutInferredAnnotations() {
        assertEquals("def f(out k: Int) = <1 | Int : + | k>", fixed("def f(out k: Int) = <1 $|| k>"));
        assertEquals("def f(out k: Int) = ⟨1 | Int : + | k⟩", fixed("def f(out k: Int) = $⟨1 ‖ k⟩"));
        assertEquals(
                "def f(out k: Int) = let out j: Int = k in <1 || j>",
                fixed("def f(out k: Int) = let out $j = k in <1 || j>"));
        assertEquals("def f(t: Top): ToPos Top = wrap[-](t)", fixed("def f(t: Top): ToPos Top = $wrap(t)"));
    }

    @Test
    void writesTheDisciplineAloneWhereTheTypeHasNoName() {
        String hiding = "def f[X : +](x: X, p: exists Y : +. Y, out k: X) = <p |+| case { pack[X](y) => <x $|| k> }>";
        assertEquals(hiding.replace("$||", "| + |"), fixed(hiding));
        String untyped = "pragma untyped\ndef f(x: need, out k: need) = <x $|| k>";
        assertEquals(untyped.replace("$||", "| need |"), fixed(untyped));
    }

    @Test
    void everyAnnotationOfTheConformanceProgramsCanBeWrittenOut() {
        for (Path file : Programs.conformance("run")) {
            Snapshot snapshot = Snapshot.of(file, Programs.read(file), Map.of());
            List<TextChange> all = Omission.allIn(snapshot).stream()
                    .flatMap(omission -> Annotations.writeOut(omission, snapshot).changes().stream())
                    .toList();
            Snapshot annotated = Snapshot.of(file, TextChange.apply(snapshot.text(), all), Map.of());
            assertFalse(annotated.analysis().hasErrors(), () -> Programs.rendered(annotated.analysis()));
            assertEquals(List.of(), InlayHints.of(annotated), file.toString());
        }
    }

    @Test
    void importsWhatDeclaresAnUnknownName(@TempDir Path folder) throws IOException {
        Path near = Files.writeString(folder.resolve("near.dual"), "data Chain : + { End, Cons(Int, Chain) }");
        Path far = Files.writeString(
                Files.createDirectory(folder.resolve("lib")).resolve("far.dual"), "data T : + { Cons }");
        Path other = Files.writeString(folder.resolve("other.dual"), "data Cons : + {}");
        Marked at = Marked.of(folder.resolve("main.dual"), "// About f.\ndef f = <Co$ns || ?>");
        List<QuickFix> fixes = QuickFixes.at(at.snapshot(), at.offset(), at.offset(), () -> List.of(far, other, near));
        List<String> titles = Lists.map(fixes, QuickFix::title);
        assertTrue(
                titles.containsAll(List.of("Add import \"lib/far.dual\"", "Add import \"std:list\"")),
                titles::toString);
        assertFalse(titles.contains("Add import \"other.dual\""));
        assertEquals(
                "import \"near.dual\"\n\n// About f.\ndef f = <Cons || ?>",
                TextChange.apply(
                        at.text(),
                        fixes.get(titles.indexOf("Add import \"near.dual\"")).changes()));
    }
}

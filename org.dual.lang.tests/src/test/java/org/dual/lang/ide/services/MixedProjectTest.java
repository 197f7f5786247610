package org.dual.lang.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ide.hover.CallHint;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.scoping.Names;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A generic file that a functional file and one of System CD each import at two strategies. */
class MixedProjectTest {
    private static final String IMPORTS = "import \"box.dual\" value as strict\nimport \"box.dual\" need as lazy\n";
    private static final String FUNCTIONAL = "pragma functional need\n" + IMPORTS;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheGenericFile() throws IOException {
        Files.writeString(
                folder.resolve("box.dual"), "pragma functional\ndata Box { None, Full(Int) }\ndef put(n) = Full(n)\n");
    }

    private Marked marked(String text) {
        return Marked.of(folder.resolve("main.dual"), text);
    }

    private String heading(String text) {
        Marked at = marked(text);
        return Hovers.at(at.snapshot(), at.offset())
                .orElseThrow()
                .parts()
                .get(0)
                .text();
    }

    private List<String> proposed(String text) {
        Marked at = marked(text);
        return Lists.map(Completion.at(at.file(), at.text(), Map.of(), at.offset()), Proposal::label);
    }

    @Test
    void eachQualifierShowsItsOwnCopy() {
        assertEquals("def put(n: value Int): strict::Box", heading(FUNCTIONAL + "def f = strict::$put(1)"));
        assertEquals("def put(n: Int): lazy::Box", heading(FUNCTIONAL + "def f = lazy::$put(1)"));
        assertEquals("Full(Int)", heading(IMPORTS + "def f: strict::Box = strict::$Full(1)"));
        assertEquals("Full(FromPos[need] Int)", heading(IMPORTS + "def f: lazy::Box = lazy::$Full(delay(1))"));
        Marked call = marked(FUNCTIONAL + "def f = lazy::put($");
        assertEquals(
                "lazy::put(n: Int): lazy::Box",
                CallHint.at(call.snapshot(), call.offset()).orElseThrow().label());
    }

    @ParameterizedTest
    @ValueSource(strings = {FUNCTIONAL, IMPORTS})
    void completionOffersTheCopyThatFits(String head) {
        assertEquals(
                List.of("lazy::None", "lazy::Full", "lazy::put"),
                proposed(head + "def f: lazy::Box = $").stream()
                        .filter(Names::isQualified)
                        .toList());
        assertEquals(List.of("lazy::None", "lazy::Full"), proposed(head + "def f(b: lazy::Box): Int = case b { $"));
    }

    @ParameterizedTest
    @ValueSource(strings = {FUNCTIONAL, IMPORTS})
    void aMissingBranchHasTheQualifierOfItsCopy(String head) {
        Marked at = marked(head + "def f(b: lazy::Box): Int = $case b { lazy::None => 0 }");
        assertEquals(
                ", lazy::Full(_) => ?",
                QuickFixes.at(at.snapshot(), at.offset(), at.offset())
                        .get(0)
                        .changes()
                        .get(0)
                        .text());
    }

    @Test
    void aRenamingReachesEveryCopyInBothLanguages() throws IOException, Renaming.Refused {
        Path cd = Files.writeString(folder.resolve("cd.dual"), IMPORTS + "def g: strict::Box = strict::put(1)");
        Marked at = marked(FUNCTIONAL + "def f = (strict::put(1), lazy::$put(2))");
        Map<String, Integer> counts = new HashMap<>();
        Renaming.rename(at.snapshot(), at.offset(), "fill", List.of(cd))
                .forEach((file, changes) -> counts.put(file.getFileName().toString(), changes.size()));
        assertEquals(Map.of("main.dual", 2, "box.dual", 1, "cd.dual", 1), counts);
    }
}

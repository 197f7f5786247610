package org.dual.lang.ide.refactoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Marked;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamingTest {
    @TempDir
    Path folder;

    /** Renames in the last of some files, which are called 0.dual, 1.dual and so on. */
    private List<String> renamed(String newName, String... marked) throws IOException, Renaming.Refused {
        List<Path> files = new ArrayList<>();
        for (String text : marked) {
            files.add(Files.writeString(folder.resolve(files.size() + ".dual"), text.replace("$", "")));
        }
        Marked at = Marked.of(Lists.last(files), marked[marked.length - 1]);
        Map<Path, List<TextChange>> changes = Renaming.rename(at.snapshot(), at.offset(), newName, files);
        return Lists.map(files, file -> TextChange.apply(Programs.read(file), changes.getOrDefault(file, List.of())));
    }

    private void assertRefused(String reason, String newName, String... marked) {
        String message = assertThrows(Renaming.Refused.class, () -> renamed(newName, marked))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void renamesAVariableButNotItsNamesakes() throws Exception {
        assertEquals(
                List.of("def f(α₁: Int, out k: Int) = let x = α₁ in <x || k> // x"),
                renamed("α₁", "def f($x: Int, out k: Int) = let x = x in <x || k> // x"));
    }

    @Test
    void renamesAcrossFilesFromAUse() throws Exception {
        assertEquals(
                List.of(
                        "data T : + { Leaf }",
                        "import \"0.dual\"\ndef f(t: T) = <t || case { Leaf => f(Leaf) }>",
                        "data U : + { A }",
                        "import \"0.dual\"\ndef g: T = Leaf"),
                renamed(
                        "Leaf",
                        "data T : + { A }",
                        "import \"0.dual\"\ndef f(t: T) = <t || case { A => f(A) }>",
                        "data U : + { A }",
                        "import \"0.dual\"\ndef g: T = $A"));
    }

    @Test
    void renamesAnIsoWithItsWitnesses() throws Exception {
        String text = "iso a_b : Int ~ Int\ndef f: Int = a_b_to(a_b_fr$om(1))";
        assertEquals(List.of("iso c : Int ~ Int\ndef f: Int = c_to(c_from(1))"), renamed("c", text));
        Marked at = Marked.of(text);
        assertEquals("a_b", Renaming.nameAt(at.snapshot(), at.offset()).in(at.text()));
    }

    @Test
    void refusesClashes() {
        assertRefused("clash", "g", "def $f = f\ndef g = g");
        assertRefused("clash", "y", "def f($x: Int, y: Int) = fail(\"\")");
        assertRefused("clash", "b", "iso $a : Int ~ Int\ndef b_to = fail(\"\")");
        assertRefused("clash", "g", "def g = g", "import \"0.dual\"\nimport \"2.dual\"\ndef h = g", "def $f = f");
    }

    @Test
    void refusesCapture() {
        assertRefused("no longer mean the same", "y", "def f($x: Int, out k: Int) = let y = 1 in <x || k>");
        assertRefused("no longer mean the same", "x", "def f(x: Int, out k: Int) = let $y = 1 in <x || k>");
        assertRefused("no longer mean the same", "show", "def $f: String = show(1)");
        assertRefused("no longer mean the same", "_", "def f($x: Int): Int = x");
        assertRefused("no longer mean the same", "Int", "def f[$X : +](x: X, n: Int): X = x");
        assertRefused("line 3 of 0.dual", "g", "import \"1.dual\"\ndef g = g\ndef h = f", "def $f = f");
    }

    @Test
    void refusesWhatIsNoName() {
        assertRefused("reserved", "case", "def $f = f");
        assertRefused("small letter", "F", "def $f = f");
        assertRefused("capital", "t", "type $T = Int");
        assertRefused("one word", "a b", "def $f = f");
        assertRefused("one word", "", "def $f = f");
        assertRefused("no name here", "g", "def f $= f");
    }

    @Test
    void refusesToChangeTheLanguageOrTheLibrary() {
        assertRefused("standard library", "say", "def f(out k: 1) = $print(\"\", k)");
        assertRefused("standard library", "Seq", "import \"std:list\"\ntype T = $List Int");
    }

    @Test
    void leavesNoUseBehindInBrokenText() throws Exception {
        assertRefused("does not parse", "g", "def $f = f\ndef h = ) ) f f f");
        assertEquals(List.of("def g = g\ndef h = <"), renamed("g", "def $f = f\ndef h = <"));
    }
}

package org.dual.lang.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as people save them, and imports between them. */
class FilesTest {
    private static final String PROGRAM = "// été\ndef main(out é: String) =\n  print(\"déjà\");\n  ⟨\"à\" ‖ é⟩\n";
    private static final String FAULTY = "// 𝒟\ndef main(out k: Int) =\n  print(\n   \"𝒟\" ++ true); main(k)\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private Path write(String name, byte[] bytes) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes);
    }

    private static Map<String, byte[]> waysToSave(String text) {
        return Map.of(
                "a byte-order mark", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                "UTF-16LE", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                "UTF-16BE", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE),
                "CRLF", text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                "CR", text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                "tabs", text.replace(" ", "\t").getBytes(StandardCharsets.UTF_8),
                "no-break spaces", text.replace(" ", "\u00A0").getBytes(StandardCharsets.UTF_8),
                "decomposed accents",
                        Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(StandardCharsets.UTF_8),
                "no final newline", text.strip().getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void everyWayOfSavingRunsAlike() throws IOException {
        for (Map.Entry<String, byte[]> way : waysToSave(PROGRAM).entrySet()) {
            assertEquals(
                    "déjà\né = \"à\"\n", Cli.output("run", write("my folder/a b.dual", way.getValue())), way.getKey());
        }
    }

    @Test
    void everyWayOfSavingPlacesErrorsAlike() throws IOException {
        for (Map.Entry<String, byte[]> way : waysToSave(FAULTY).entrySet()) {
            String errors = Cli.run("check", write("a.dual", way.getValue())).err();
            assertTrue(errors.contains("a.dual:4:11: error[E401]"), way.getKey() + "\n" + errors);
        }
    }

    @Test
    void aLegacyEncodingIsNamedAtItsFirstByte() throws IOException {
        Cli result =
                Cli.run("run", write("a.dual", "def main =\n  fail(\"déjà\")".getBytes(StandardCharsets.ISO_8859_1)));
        assertEquals(1, result.status());
        assertTrue(
                result.err().contains("a.dual:2:10: error[E101]")
                        && result.err().contains("Latin-1"),
                result.err());
    }

    @Test
    void utf16WithoutAMarkIsNamedOnce() throws IOException {
        Cli result = Cli.run("check", write("a.dual", "def a = a\ndef b = b".getBytes(StandardCharsets.UTF_16LE)));
        assertTrue(
                result.err().contains("a.dual:1:2: error[E101]") && result.err().contains("UTF-16"), result.err());
        assertEquals(
                1, result.err().lines().filter(line -> line.contains("error[")).count());
    }

    @Test
    void whatCannotBeReadIsAUsageError() throws IOException {
        assertEquals(new Cli(2, "", "dual: " + folder + " is a folder, not a file\n"), Cli.run("run", folder));
        Path missing = folder.resolve("missing.dual");
        assertEquals(
                new Cli(2, "", "dual: cannot read " + missing + ": no such file or folder\n"),
                Cli.run("core", missing));
        Cli both = Cli.run("check", missing, write("bad.dual", "def"));
        assertEquals(2, both.status());
        assertTrue(both.err().contains("bad.dual:1:4: error[E105]"), both.err());
    }

    @Test
    void anEmptyFileChecks() throws IOException {
        assertEquals(new Cli(0, "", ""), Cli.run("check", write("a.dual", "")));
    }

    @Test
    void cyclesAndDiamondsShareOneCopyOfEachFile() throws IOException {
        write("lib/base.dual", "import \"../main.dual\"\ndata N : + { Z, S(M) }\ndef zero: N = Z");
        write("lib/left.dual", "import \"base.dual\"\ndef left: N = zero");
        write("right.dual", "import \"./lib/../lib/base.dual\"\nimport \"right.dual\"\ndef right(n: N): Int = 7");
        Path main = write(
                "main.dual",
                "import \"lib/left.dual\"\nimport \"right.dual\"\ntype M = Int\ndef main: Int = right(left)");
        assertEquals("result = 7\n", Cli.output("run", main));
        assertEquals("result = 7\n", Cli.output("run", write("core.dual", Cli.output("core", main))));
    }

    @Test
    void anImportBringsOnlyWhatItsFileDeclares() throws IOException {
        write("inner.dual", "def inner: Int = 1");
        write("outer.dual", "import \"inner.dual\"");
        assertTrue(Cli.run("check", write("main.dual", "import \"outer.dual\"\ndef main: Int = inner"))
                .err()
                .contains("error[E201]"));
    }

    @Test
    void aNameOfTwoImportsIsAnErrorOnlyWhereItIsUsed() throws IOException {
        write("a.dual", "def one: Int = 1\ndef two: Int = 2\ndef a: Int = one");
        write("b.dual", "def one: Int = 10\ndef two: Int = 20\ndef b: Int = one");
        String head = "import \"a.dual\"\nimport \"b.dual\"\nimport \"a.dual\"\ndef two: Int = 200\n";
        assertEquals("result = 211\n", Cli.output("run", write("main.dual", head + "def main: Int = a + b + two")));
        assertTrue(Cli.run("check", write("main.dual", head + "def main: Int = one"))
                .err()
                .contains("main.dual:5:17: error[E203]"));
    }

    @Test
    void anErrorInAnImportIsReportedOnceAtItsOwnPlace() throws IOException {
        Path bad = write("bad.dual", "def one: Int = true");
        Path main = write("main.dual", "import \"bad.dual\"\ndef main: Int = one");
        Cli result = Cli.run("check", folder);
        assertEquals(
                List.of(bad + ":1:16"),
                result.err()
                        .lines()
                        .filter(line -> line.contains("error["))
                        .map(line -> line.split(": ", 2)[0])
                        .toList());
        assertEquals(List.of(Code.IMPORT), Lists.map(new Workspace().load(main).ownDiagnostics(), Diagnostic::code));
    }

    @Test
    void importingAFolderIsAnErrorAtTheImport() throws IOException {
        write("lib/a.dual", "");
        String errors = Cli.run("check", write("main.dual", "import \"lib\"")).err();
        assertTrue(errors.contains("main.dual:1:8: error[E204]") && errors.contains("is a folder"), errors);
    }

    @Test
    void unsavedTextTakesThePlaceOfAFile() throws IOException {
        Path library = write("lib.dual", "");
        Path main = write("main.dual", "import \"lib.dual\"\ndef main: Int = one");
        assertTrue(new Workspace().load(main).hasErrors());
        assertFalse(new Workspace(file -> Optional.of("def one: Int = 1").filter(text -> file.equals(library)))
                .load(main)
                .hasErrors());
    }
}

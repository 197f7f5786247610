package org.dual.lang.sugar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualifiedImportTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void qualifiersKeepTwoFilesApartAlsoInCore() throws IOException {
        String module = "codata Box : - { Open(out Int) }\ndata T : + { K(Int) }\ndef box: Box = cocase { Open = %d }\n"
                + "iso swap : Int * Bool ~ Bool * Int";
        write("one.dual", module.formatted(1));
        write("two.dual", module.formatted(20));
        Path main = write(
                "main.dual",
                """
                import "one.dual" as a
                import "two.dual" as b
                def get(t: b::T): Int = let b::K(n) = t in n
                def main: Int = let (n, _) = a::swap_from((true, 4000)) in
                  a::box#a::Open + b::box#b::Open + get(b::K(300)) + n
                """);
        assertEquals("result = 4321\n", Cli.output("run", main));
        assertEquals("result = 4321\n", Cli.output("run", write("core.dual", Cli.output("core", main))));
    }

    @Test
    void aUsersFileHidesTheLibraryButNotAnotherOfTheirs() throws IOException {
        write("mine.dual", "def length(n: Int): Int = n + 1");
        write("other.dual", "def length(n: Int): Int = n + 2");
        String text = "import \"std:list\"\nimport \"mine.dual\"\n%sdef main: Int = length(1)";
        assertEquals("result = 2\n", Cli.output("run", write("main.dual", text.formatted(""))));
        Cli clash = Cli.run("check", write("main.dual", text.formatted("import \"other.dual\"\n")));
        assertTrue(clash.err().contains("error[E203]"), clash.err());
    }

    @Test
    void aTypedFileIsWarnedOfAnUntypedImport() throws IOException {
        write("loose.dual", "pragma untyped\ndef size(out k: Int) = <1 || k>");
        String text = "import \"loose.dual\"\ndef main: Int = size";
        Cli typed = Cli.run("run", write("typed.dual", text));
        assertEquals(new Cli(0, "result = 1\n", typed.err()), typed);
        assertTrue(typed.err().contains(":1:1: warning[W201]"), typed.err());
        assertEquals(
                "",
                Cli.run("check", write("untyped.dual", "pragma untyped\n" + text))
                        .err());
    }
}

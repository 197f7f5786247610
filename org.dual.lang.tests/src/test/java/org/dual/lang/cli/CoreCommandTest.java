package org.dual.lang.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CoreCommandTest {
    @TempDir
    Path folder;

    static Stream<Path> conformancePrograms() {
        return Programs.runnable().stream();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Cli run(Path program, int expectedStatus) {
        return expectedStatus == Exit.OUT_OF_FUEL
                ? Cli.run("run", "--fuel", 100_000, program)
                : Cli.run("run", program);
    }

    /** An encoded result has another shape, so of a structure only the name that receives it is compared. */
    private static String withoutShape(String output) {
        return output.replaceFirst("(?m)^(\\S+) = (?!-?[0-9]+$|true$|false$|\".*\"$).*\\n\\z", "$1 = …");
    }

    @ParameterizedTest
    @MethodSource("conformancePrograms")
    void coreOutputRunsLikeItsSource(Path program) throws IOException {
        String core = Cli.output("core", program);
        assertTrue(core.startsWith("pragma core\n"));
        Cli result = run(write("core.dual", core), Programs.expectedStatus(program));
        assertEquals(Programs.expectedStatus(program), result.status(), result.err());
        assertEquals(withoutShape(Programs.expectedOutput(program).orElseThrow()), withoutShape(result.out()));
    }

    @ParameterizedTest
    @MethodSource("conformancePrograms")
    void focusedOutputRunsLikeItsSource(Path program) throws IOException {
        Cli result = run(write("focused.dual", Cli.output("focus", program)), Programs.expectedStatus(program));
        assertEquals(Programs.expectedStatus(program), result.status(), result.err());
        assertEquals(Programs.expectedOutput(program).orElseThrow(), result.out());
    }

    @Test
    void keepsOnlyWhatItReachesOfImportsAndNumbersWhatClashes() throws IOException {
        write(
                "lib.dual",
                """
                data Unused : + { Unused }
                def unused = unused
                def helper: Int = 1
                def used: Int = mu k. print("used"); <helper || k>
                """);
        Path main = write(
                "main.dual",
                """
                import "lib.dual"
                def helper: Int = 20
                def print(n: Int): Int = n
                def main(out k: Int) = <print(helper + used) || k>
                """);
        String core = Cli.output("core", main);
        assertFalse(core.contains("nused"), core);
        assertTrue(core.contains("def helper: Int = 20") && core.contains("def helper1: Int = 1"), core);
        assertEquals("used\nk = 21\n", Cli.output("run", write("core.dual", core)));
    }

    @Test
    void keepsTheWitnessesThatAreCalledAndNoClaims() throws IOException {
        String core = Cli.output(
                "core",
                write(
                        "iso.dual",
                        """
                        iso swap : Int * Bool ~ Bool * Int
                        law same(out k: Int) : <1 || k> = <1 || k>
                        def main(out k: Bool * Int) = swap_to((1, true), k)
                        """));
        assertEquals(
                List.of("main", "swap_to"),
                Programs.valid(core).program().definitions().stream()
                        .map(definition -> definition.signature().text())
                        .sorted()
                        .toList());
        assertEquals(List.of(), Programs.valid(core).claims());
    }

    @Test
    void neverOverwritesASource() throws IOException {
        Path library = write("lib.dual", "def one: Int = 1");
        Path main = write("main.dual", "import \"lib.dual\"\ndef main: Int = one");
        Path link = Files.createSymbolicLink(folder.resolve("link.dual"), main);
        for (Path target : List.of(main, link, library)) {
            String before = Files.readString(target);
            assertEquals(Exit.USAGE, Cli.run("core", main, "-o", target).status());
            assertEquals(before, Files.readString(target));
        }
    }

    @Test
    void writesItsOutputOnlyIfTheSourceChecks() throws IOException {
        Path out = write("out.dual", "earlier");
        assertEquals(
                Exit.SOURCE_ERRORS,
                Cli.run("core", write("bad.dual", "def main = nothing"), "-o", out)
                        .status());
        assertEquals("earlier", Files.readString(out));
        Path good = write("good.dual", "def main: String = \"é\"");
        assertEquals("", Cli.output("core", good, "-o", out));
        assertEquals(Cli.output("core", good), Files.readString(out));
    }

    @Test
    void compilesADeepConstructorTerm() throws IOException {
        int depth = 5000;
        Path deep = write(
                "deep.dual",
                "data Nat : + { Z, S(Nat) }\n"
                        + "def size(n: Nat): Int = mu k. <n || case { Z => <0 || k>, S(m) => <1 + size(m) || k> }>\n"
                        + "def main: Int = size(" + "S(".repeat(depth) + "Z" + ")".repeat(depth) + ")");
        assertEquals("result = 5000\n", Cli.output("run", write("core.dual", Cli.output("core", deep))));
    }
}

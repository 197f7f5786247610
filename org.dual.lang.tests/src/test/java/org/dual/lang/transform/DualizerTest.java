package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DualizerTest {
    @TempDir
    Path folder;

    private Path dualize(Path file) throws IOException {
        return Files.writeString(folder.resolve("dual.dual"), Cli.output("dualize", file));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("source.dual"), text);
    }

    static List<Path> programs() {
        return Programs.runnable();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void theDualPrintsTheSameLinesAndEndsOnTheSameName(Path program) throws IOException {
        Cli dual = Cli.run("run", dualize(program), "--engine", "steps", "--fuel", 100_000);
        assertEquals(Programs.expectedStatus(program), dual.status(), dual.err());
        List<String> expected =
                Programs.expectedOutput(program).orElse("").lines().toList();
        List<String> lines = dual.out().lines().toList();
        if (dual.status() == 0) {
            assertEquals(Lists.withoutLast(expected), Lists.withoutLast(lines));
            String name = Lists.last(expected).replaceAll("^needs | = .*", "");
            assertTrue(List.of(Lists.last(lines).split(" ")).contains(name), dual.out());
        } else {
            assertEquals(expected, lines);
        }
    }

    @Test
    void everyConnectiveAndDisciplineChangesPlaces() throws IOException {
        String source =
                """
                data D (X : +) (F : need -> -) : need { K[Y: coneed](X, out F (D X F), Y) }
                type T (X : -) = exists Y : need. neg X + 1 * 0 * ToPos Y * FromNeg[+] X * ToPos FromPos[coneed] 1
                def f[X: -](x: T X, out k: T X) = <x || k>
                """;
        String expected =
                """
                codata D (X : -) (F : coneed -> +) : coneed { K[Y: need](out X, F (D X F), out Y) }
                type T (X : +) = forall Y : coneed. not X & Bot par Top par ToNeg Y par FromPos[-] X par ToNeg FromNeg[need] Bot
                def f[X: +](out x: T X, k: T X) = <k || x>
                """;
        assertEquals(Printer.program(Programs.valid(expected).program(), false), Programs.read(dualize(file(source))));
    }

    @Test
    void functionsBecomeSubtractionsAndPrimitivesAreNegated() throws IOException {
        String dual = Programs.read(dualize(file("def f[B: -](g: Int -> B, out k: B) = <g || 1 . k>")));
        assertEquals(
                """
                data Minus (X : +) (Y : -) : + { Yield(X, out Y) }

                def f[B : +](out g: Minus B (not Int), k: B) = <Yield(k, throw(1)) || g>
                """,
                dual);
    }

    @Test
    void theNamesThatTheDualAddsGiveWay() throws IOException {
        Path source = file(
                """
                data Minus : + { Yield(Int) }
                def co_add(out k: Int -> ToNeg Minus) = <cocase { n . unwrap(r) => <Yield(n + 1) || r> } || k>
                def main(out k: 1) = <co_add || 1 . unwrap(case { Yield(n) => print(show(n), k) })>
                """);
        Path dual = dualize(source);
        assertTrue(Programs.read(dual).contains("codata Minus : - { Yield(out not Int) }"), Programs.read(dual));
        assertEquals("2\nneeds k\n", Cli.output("run", dual));
        assertEquals("2\nk = ()\n", Cli.output("run", dualize(dual)));
    }

    @Test
    void theDualOfACoreProgramIsCore() throws IOException {
        Path core = file(Cli.output("core", Programs.ROOT.resolve("examples/paper/call-arity.dual")));
        Path dual = dualize(core);
        assertTrue(Programs.read(dual).startsWith("pragma core\n"));
        assertEquals("times\nneeds k\n", Cli.output("run", dual));
    }

    @Test
    void aDeepProgramHasADual() throws IOException {
        String deep = "data N : + { Z, S(N) }\ndef main(out k: N) = " + "let x = Z in ".repeat(5_000) + "<"
                + "S(".repeat(5_000) + "x" + ")".repeat(5_000) + " || k>";
        Cli.output("check", dualize(file(deep)));
    }
}

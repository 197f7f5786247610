package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.generator.CoreText;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Behaviour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimplifierTest {
    private static String simplified(String source) {
        String core = CoreText.of(Programs.valid(source), true);
        Programs.valid(core);
        return core;
    }

    @Test
    void encodingsLoseTheirIdentityShiftsAndTrailingUnits() {
        String core = simplified(
                """
                data Minus (X : +) (Y : -) : + { Yield(X, out Y) }
                data List (X : +) : + { Nil, Cons(X, List X) }
                data Or (X : -) (Y : -) : - { Left(X), Right(Y) }
                codata Never : - {}
                def id(out k: Int -> Bot) = <cocase { x . a => fail("no") } || k>
                """);
        assertEquals(
                List.of(
                        "type Minus (X : +) (Y : -) = neg Y * X",
                        "data List (X : +) : + { List(1 + X * List X) }",
                        "type Or (X : -) (Y : -) = FromPos[-] (ToPos X + ToPos Y)",
                        "type Never = Top",
                        "type Fun (X : +) (Y : -) = not X par Y"),
                core.lines()
                        .filter(line -> line.startsWith("type") || line.startsWith("data"))
                        .toList());
    }

    @Test
    void administrativeRedexesGo() {
        String core = simplified(
                """
                data Age : + { Age(Int) }
                def main(n: Int, out k: Int) = <(Age(n), mu a. <2 || a>) || case { (Age(x), y) => let z = x in <z || k> }>
                """);
        assertTrue(core.endsWith("def main(n: Int, out k: Int) = <n || k>\n"), core);
    }

    @Test
    void aConsumerIsNotCopiedIntoBranches() {
        String step = "let n : Int = mu j. if b then <n || j> else <0 || j> in print(\"step\"); ";
        String core = simplified("def main(b: Bool, n: Int, out k: Int) = " + step.repeat(30) + "<n || k>");
        assertEquals(30, core.split("\"step\"", -1).length - 1);
    }

    @Test
    void aRunStillStopsAtAFreeParameterOfAOneFieldType() {
        for (String source : List.of(
                "data Age : + { Age(Int) }\ndef main(x: Age, out k: 1) = <x || case { Age(_) => print(\"past\", k) }>",
                "codata Once : - { Go(out Bot) }\ndef main(out k: Once) = <cocase { Go(_) => fail(\"past\") } || k>")) {
            assertEquals(
                    Behaviour.of(Programs.valid(source).program(), 100),
                    Behaviour.of(Programs.valid(simplified(source)).program(), 100));
        }
    }

    static Stream<Path> programs() {
        return Programs.conformance("run").stream().filter(file -> Programs.expectedStatus(file) == 0);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void simplifiedProgramsPrintTheSameAndEndOnTheSameName(Path file, @TempDir Path folder) throws IOException {
        Path core = Files.writeString(folder.resolve("core.dual"), Cli.output("core", "--simplify", file));
        assertEquals(
                withoutResult(Programs.expectedOutput(file).orElseThrow()), withoutResult(Cli.output("run", core)));
    }

    private static String withoutResult(String output) {
        return output.replaceFirst(" = [^\n]*\n\\z", "");
    }
}

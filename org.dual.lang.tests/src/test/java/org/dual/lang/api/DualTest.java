package org.dual.lang.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DualTest {
    private static final Path FILE = Path.of("example.dual");
    private static final String HALVE = "def main(n: Int, out k: Int) = print(\"halving\"); <100 / n || k>";

    @Test
    void runsWithArgumentsAndHandsOverTheOutput() {
        List<String> lines = new ArrayList<>();
        RunResult result = Dual.check(FILE, HALVE).run(RunRequest.of("main").withArguments("4"), lines::add);
        assertEquals(new RunResult(RunResult.Status.FINISHED, "k = 25"), result);
        assertEquals(List.of("halving"), lines);
    }

    @Test
    void tellsHowARunEnded() {
        RunRequest main = RunRequest.of("main");
        assertEquals(
                RunResult.Status.FAILED,
                Dual.check(FILE, HALVE).run(main.withArguments("0"), line -> {}).status());
        assertEquals(
                RunResult.Status.OUT_OF_FUEL,
                Dual.check(FILE, "def main = main")
                        .run(main.withFuel(50), line -> {})
                        .status());
        assertThrows(
                IllegalArgumentException.class, () -> Dual.check(FILE, HALVE).run(RunRequest.of("mian"), line -> {}));
    }

    @Test
    void compilesToCoreThatChecks() {
        String core = Dual.check(FILE, "data B : + { T, F }\ndef main(out k: B) = <T || k>")
                .compileToCore();
        assertTrue(core.contains("pragma core"), core);
        assertEquals(List.of(), Dual.check(FILE, core).problems());
    }

    @Test
    void returnsErrorsAndRefusesToRunThem() {
        CheckedProgram program = Dual.check(FILE, "def main(out k: Int) =\n  <true || k>");
        Problem problem = program.problems().get(0);
        assertEquals(
                List.of("example.dual", 2, 4, "E401"),
                List.of(problem.file(), problem.line(), problem.column(), problem.code()));
        assertThrows(IllegalStateException.class, program::compileToCore);
        assertThrows(IOException.class, () -> Dual.check(Path.of("missing.dual")));
    }

    @Test
    void aGenericFunctionalFileTakesItsStrategyFromTheRequest() {
        CheckedProgram program = Dual.check(
                FILE,
                """
                pragma functional
                def main(n: Int) = let x = (print("x"); n) in print("bound"); (x + x, n > 0)
                """);
        RunRequest main = RunRequest.of("main").withArguments("2");
        RunResult expected = new RunResult(RunResult.Status.FINISHED, "result = (4, true)");
        Map.of("value", "x bound", "name", "bound x x", "need", "bound x").forEach((strategy, output) -> {
            List<String> lines = new ArrayList<>();
            assertEquals(expected, program.run(main.withStrategy(strategy), lines::add));
            assertEquals(
                    expected, Dual.check(FILE, program.compileToCore(strategy)).run(main, lines::add));
            assertEquals(output + " " + output, String.join(" ", lines));
        });
        assertEquals(program.compileToCore("value"), program.compileToCore());
    }

    @Test
    void aFunctionalFileKeepsItsOwnStrategyAndHasNoLineForAUnit() {
        CheckedProgram program = Dual.check(FILE, "pragma functional need\ndef main = print(\"hi\")");
        RunRequest main = RunRequest.of("main");
        assertEquals(new RunResult(RunResult.Status.FINISHED, ""), program.run(main, line -> {}));
        assertThrows(IllegalArgumentException.class, () -> program.run(main.withStrategy("name"), line -> {}));
        assertThrows(IllegalArgumentException.class, () -> program.compileToCore("name"));
    }
}

package org.dual.lang.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Runs;
import org.dual.lang.driver.Workspace;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FunctionalConformanceTest {
    @TempDir
    static Path scratch;

    /** Each program with each strategy that it has an output for. */
    static Stream<Arguments> runs() {
        return Programs.conformance("functional").stream()
                .filter(file -> !file.getParent().endsWith("reject"))
                .flatMap(file -> Programs.expectedOutput(file)
                        .map(output -> Stream.of(Arguments.of(file, List.of(), output)))
                        .orElseGet(() ->
                                Stream.of(Discipline.values()).map(strategy -> generic(file, strategy.strategy()))));
    }

    private static Arguments generic(Path file, String strategy) {
        Path output = file.resolveSibling(file.getFileName().toString().replace(".dual", "." + strategy + ".out"));
        return Arguments.of(file, List.of("--strategy", strategy), Programs.read(output));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("runs")
    void holdsOnBothEngines(Path file, List<String> strategy, String output) {
        assertEquals(output, output(strategy, "run", file));
        assertEquals(output, output(strategy, "run", "--engine", "steps", file));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("runs")
    void translatesToWellTypedCalculus(Path file, List<String> strategy, String output) {
        Optional<Discipline> chosen = strategy.stream().skip(1).findFirst().flatMap(Discipline::ofStrategy);
        Program program = Runs.prepare(
                        new Workspace().load(file), "main", List.of(), OptionalLong.empty(), chosen, false)
                .program();
        assertEquals(List.of(), Rechecker.problems(program));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("runs")
    void holdsAfterPolarizing(Path file, List<String> strategy, String output) throws IOException {
        for (List<String> options : List.of(strategy, Lists.append(strategy, "--optimize"))) {
            Path translated = Files.writeString(scratch.resolve("polarized.dual"), output(options, "polarize", file));
            assertFalse(Programs.read(translated).contains("pragma"));
            assertEquals(beforeResult(output), beforeResult(Cli.output("run", translated)));
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("runs")
    void holdsInCore(Path file, List<String> strategy, String output) throws IOException {
        Path core = Files.writeString(scratch.resolve("core.dual"), output(strategy, "core", file));
        assertEquals(output, Cli.output("run", core));
    }

    @Test
    void theOptimizedTranslationNamesWhatTheSourceNames() throws IOException {
        Path file = Files.writeString(
                scratch.resolve("count.dual"),
                """
                pragma functional need
                def count(n, total) = if n == 0 then total else count(n - 1, total + n * 2)
                def main = let sum = count(9, 0) in sum * sum
                """);
        assertEquals(
                """
                def count(n: Int, total: Int): Int = if n == 0 then total else count(n - 1, total + n * 2)

                def main: Int = let sum = count(9, 0) in sum * sum
                """,
                Cli.output("polarize", "--optimize", file));
    }

    @Test
    void theTranslationKeepsTheClausesOfAMatch() throws IOException {
        String match =
                "case xs { Cons(0, []) => [], Cons(x, _) if x < 0 => case x { -1 => xs, _ => [x] }, other => other }";
        Path file = Files.writeString(
                scratch.resolve("clauses.dual"),
                "pragma functional\ndata List (A) { Nil, Cons(A, List A) }\ndef pick(xs) = " + match);
        assertEquals(
                "data List (A : +) : + { Nil, Cons(A, List A) } def pick(xs: List Int): List Int = " + match,
                Cli.output("polarize", file).replaceAll("\\s+", " ").strip());
    }

    private static List<String> beforeResult(String output) {
        return Lists.withoutLast(output.lines().toList());
    }

    private static String output(List<String> options, Object... command) {
        return Cli.output(Lists.concat(List.of(command), options).toArray());
    }
}

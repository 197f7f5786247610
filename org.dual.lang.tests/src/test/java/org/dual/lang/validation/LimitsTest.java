package org.dual.lang.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Within the limits every command works, and past them the refusal has a place. */
class LimitsTest {
    private static final int DEEP = 5_000;
    private static final int LIMIT = 10_000;
    private static final String LIST =
            """
            data List : + { Nil, Cons(Int, List) }
            def sum(l: List): Int = mu k. <l || case { Nil => <0 || k>, Cons(x, rest) => <x + sum(rest) || k> }>
            """;

    @TempDir
    Path folder;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String nested(int depth, String before, String inner, String after) {
        return before.repeat(depth) + inner + after.repeat(depth);
    }

    static Stream<Named<String>> deepPrograms() {
        return Stream.of(
                Named.of(
                        "a constructor term",
                        LIST + "def main(out k: Int) = sum(" + nested(DEEP, "Cons(1, ", "Nil", ")") + ", k)"),
                Named.of(
                        "lets",
                        "def main(out k: Int) = let x = 0 in\n" + lines(DEEP, i -> "let x = x + 1 in") + "<x || k>"));
    }

    @ParameterizedTest
    @MethodSource("deepPrograms")
    void deepProgramsRunAndSurviveEveryTranslation(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("deep.dual"), text);
        assertEquals("k = " + DEEP + "\n", Cli.output("run", "--engine", "steps", file));
        for (String command : List.of("core", "focus", "fmt")) {
            Path translated = Files.writeString(folder.resolve(command + ".dual"), Cli.output(command, file));
            assertEquals("k = " + DEEP + "\n", Cli.output("run", translated), command);
        }
    }

    @Test
    void eachKindOfNestingChecksAtTheLimit() {
        Programs.valid("def a: Int = " + nested(LIMIT, "(", "1", ")")
                + "\ndef b: Int = " + nested(LIMIT, "mu k. <", "1", " || k>")
                + "\ndef c: Int = 1" + " + 1".repeat(LIMIT)
                + "\ndef d = " + "print(\"\"); ".repeat(LIMIT) + "d"
                + "\ndef e(x: " + "not neg ".repeat(LIMIT / 2) + "Top) = e(x)"
                + "\ndef f = <" + nested(LIMIT, "inl(", "1", ")") + " || mu~ _. f>");
    }

    @Test
    void deeperNestingIsRefusedAndHidesNothing() {
        int depth = 10 * LIMIT;
        Analysis analysis = Programs.check("def a: Int = " + nested(depth, "(", "1", ")")
                + "\ndef b: Int = 1" + " + 1".repeat(depth)
                + "\ntype T = " + "1 * ".repeat(depth) + "1"
                + "\ndef c: Int = true");
        assertEquals(List.of("E106:1", "E106:2", "E106:3", "E401:4"), places(analysis));
    }

    @Test
    void aFileOverTheLimitIsRefused() {
        assertEquals(List.of("E106:1"), places(Programs.check(" ".repeat((16 << 20) + 1))));
    }

    @Test
    void typesThatAreHugeAsTreesStaySmall() {
        Programs.valid("type T0 (X : +) = X * X\ntype U0 (X : +) = X * X\n"
                + lines(60, i -> "type T%d (X : +) = T%d X * T%2$d X\ntype U%1$d (X : +) = U%2$d X * U%2$d X"
                        .formatted(i + 1, i))
                + "def same[X : +](x: T60 X, out k: U60 X) = same(x, mu~ y. <x || k>)\n"
                + "def pairs = let x = 0 in " + "let x = (x, x) in ".repeat(60) + "pairs");
    }

    private static List<String> places(Analysis analysis) {
        return Lists.map(
                analysis.diagnostics(),
                found -> found.code().id() + ":" + found.span().line());
    }
}

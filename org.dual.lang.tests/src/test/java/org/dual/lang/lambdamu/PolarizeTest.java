package org.dual.lang.lambdamu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the compilations with the paper's figures, written out here with its nested patterns. */
class PolarizeTest {
    private static final Path CLAUSES = Programs.ROOT.resolve("examples/paper/polarizing.dual");

    private static final String GENERIC =
            """
            type Fun (A : S) (B : S) = FromNeg[S] (ToPos[S] A -> ToNeg[S] B)
            type Sum (A : S) (B : S) = FromPos[S] (ToPos[S] A + ToPos[S] B)
            def function[A: S](out k: Fun A A) = <cocase { force(wrap(x) . unwrap(a)) => <x || a> } || k>
            def call[A: S, B: S](f: Fun A B, v: A, out e: B) = <f || force(wrap(v) . unwrap(e))>
            def injection[A: S, B: S](v: A, out k: Sum A B) = <delay(inl(wrap(v))) || k>
            def match[A: S, B: S](s: Sum A B, out l: A, out r: B) =
              <s || case { delay(inl(wrap(x1))) => <x1 || l>, delay(inr(wrap(x2))) => <x2 || r> }>
            """;

    private static final String VALUE_SUMS =
            """
            def injection[A: +, B: +](v: A, out k: A + B) = <inl(v) || k>
            def match[A: +, B: +](s: A + B, out l: A, out r: B) = <s || case { inl(x1) => <x1 || l>, inr(x2) => <x2 || r> }>
            """;

    private static final String NAME_FUNCTIONS =
            """
            def function[A: -](out k: ToPos A -> A) = <cocase { y . a => <y || case { wrap(x) => <x || a> }> } || k>
            def call[A: -, B: -](f: ToPos A -> B, v: A, out e: B) = <f || wrap(v) . e>
            """;

    @TempDir
    Path folder;

    private static void assertCompiles(String strategy, String shifts, String figure) {
        String text = Cli.output("polarize", CLAUSES, "--strategy", strategy, "--shifts", shifts);
        Program actual = Programs.valid(text).program();
        assertEquals(List.of(), actual.types());
        assertTrue(AlphaEquality.holds(Programs.valid(figure).program(), actual), text);
    }

    @ParameterizedTest
    @EnumSource(Discipline.class)
    void theGenericCompilation(Discipline strategy) {
        assertCompiles(strategy.strategy(), "generic", GENERIC.replaceAll("\\bS\\b", strategy.toString()));
    }

    @Test
    void twoShiftsByValue() {
        assertCompiles(
                "value",
                "two",
                """
                def function[A: +](out k: ToPos (A -> ToNeg A)) =
                  <wrap(cocase { x . b => <cocase { unwrap(a) => <x || a> } || b> }) || k>
                def call[A: +, B: +](f: ToPos (A -> ToNeg B), v: A, out e: B) = <f || case { wrap(x) => <x || v . unwrap(e)> }>
                """
                        + VALUE_SUMS);
    }

    @Test
    void twoShiftsByName() {
        assertCompiles(
                "name",
                "two",
                NAME_FUNCTIONS
                        + """
                def injection[A: -, B: -](v: A, out k: ToNeg (ToPos A + ToPos B)) = <cocase { unwrap(b) => <inl(wrap(v)) || b> } || k>
                def match[A: -, B: -](s: ToNeg (ToPos A + ToPos B), out l: A, out r: B) =
                  <s || unwrap(case { inl(wrap(x1)) => <x1 || l>, inr(wrap(x2)) => <x2 || r> })>
                """);
    }

    @Test
    void fourShiftsByValue() {
        assertCompiles(
                "value",
                "four",
                """
                def function[A: +](out k: FromNeg[+] (A -> ToNeg A)) = <cocase { force(x . unwrap(a)) => <x || a> } || k>
                def call[A: +, B: +](f: FromNeg[+] (A -> ToNeg B), v: A, out e: B) = <f || force(v . unwrap(e))>
                """
                        + VALUE_SUMS);
    }

    @Test
    void fourShiftsByName() {
        assertCompiles(
                "name",
                "four",
                NAME_FUNCTIONS
                        + """
                def injection[A: -, B: -](v: A, out k: FromPos[-] (ToPos A + ToPos B)) = <delay(inl(wrap(v))) || k>
                def match[A: -, B: -](s: FromPos[-] (ToPos A + ToPos B), out l: A, out r: B) =
                  <s || case { delay(inl(wrap(x1))) => <x1 || l>, delay(inr(wrap(x2))) => <x2 || r> }>
                """);
    }

    @ParameterizedTest
    @CsvSource({"need, two", "need, four", "coneed, two", "coneed, four"})
    void sharedStrategiesNeedTheGenericShifts(String strategy, String shifts) {
        Cli result = Cli.run("polarize", CLAUSES, "--strategy", strategy, "--shifts", shifts);
        assertEquals(2, result.status());
        assertTrue(result.err().contains("would break sharing"), result.err());
    }

    private String polarized(String text) throws IOException {
        return Cli.output(
                "polarize",
                Files.writeString(folder.resolve("a.dual"), "pragma lambdamu\n" + text),
                "--strategy",
                "need");
    }

    @Test
    void aDefinitionServesAtSeveralTypesButALetDoesNot() throws IOException {
        String identity = "def id(out k) = <cocase { x . a => <x || a> } || k>\n";
        assertFalse(Programs.valid(polarized(identity + "def main(x, out k) = <id || id . x . k>"))
                .pragmas()
                .untyped());
        assertTrue(Programs.valid(polarized(identity + "def main(x, out k) = let f = id in <f || f . x . k>"))
                .pragmas()
                .untyped());
    }

    @Test
    void aFunctionAgainstACaseHasNoType() throws IOException {
        String clash =
                "def main(out k) = <cocase { x . a => <x || a> } || case { inl(y) => <y || k>, inr(y) => <y || k> }>";
        assertTrue(Programs.valid(polarized(clash)).pragmas().untyped());
    }

    @Test
    void typesThatDoubleAtEveryLevelDoNotBlowUpTheOutput() throws IOException {
        String doubling = "let x = cocase { f . a => <f || x . x . a> } in ".repeat(60);
        String text = polarized("def main(x, out k) = " + doubling + "<x || k>");
        assertTrue(text.length() < 500_000, () -> text.length() + " characters");
        Programs.valid(text);
    }

    @Test
    void deepProgramsAreCompiledAndRun() throws IOException {
        String deep =
                "let x = inl(x) in ".repeat(200) + "<" + "inr(".repeat(5_000) + "x" + ")".repeat(5_000) + " || k>";
        Path output = Files.writeString(folder.resolve("b.dual"), polarized("def main(x, out k) = " + deep));
        assertEquals("k = delay(inr(wrap(_)))\n", Cli.output("run", output, "--engine", "steps"));
    }
}

package org.dual.lang.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimValidatorTest {
    private static final String ENDLESS =
            "def spin(out k: Int) = spin(k)\nlaw endless(out a: Int, out b: Int) : spin(a) = spin(b)\n";

    static List<Path> toProve() {
        return Lists.concat(Programs.conformance("prove"), List.of(claims("laws-that-hold"), claims("isos-that-hold")));
    }

    static List<Path> toRefute() {
        return Programs.conformance("refute");
    }

    private static Path claims(String name) {
        return Programs.ROOT.resolve("org.dual.lang.tests/claims/" + name + ".dual");
    }

    @ParameterizedTest
    @MethodSource("toProve")
    void trueClaimsAreProvedWithWellTypedWitnesses(Path file) {
        Analysis analysis = new Workspace().load(file);
        assertEquals("", Programs.rendered(analysis));
        assertEquals(List.of(), Rechecker.problems(analysis.program()));
    }

    @ParameterizedTest
    @MethodSource("toRefute")
    void aFalseClaimIsAnErrorOnItsLine(Path file) {
        Cli result = Cli.run("check", file);
        assertEquals(1, result.status());
        assertTrue(result.err().startsWith(file + ":" + Programs.markedLine(file) + ":5: error[E60"), result.err());
    }

    @Test
    void everyFalseLawHasAContextThatShowsIt() {
        assertEveryClaimFails("laws-that-fail", "is false: a context tells its sides apart");
    }

    @Test
    void aLawWithoutProofOrCounterexampleIsLeftOpen() {
        assertEveryClaimFails("laws-left-open", "the prover gave up");
    }

    @Test
    void typesThatDifferAreRefused() {
        assertEveryClaimFails("isos-that-fail", "no reordering makes the normal forms equal");
    }

    private static void assertEveryClaimFails(String name, String words) {
        Analysis analysis = new Workspace().load(claims(name));
        assertEquals(
                Lists.map(analysis.claims(), Claim::name).stream().sorted().toList(),
                analysis.diagnostics().stream()
                        .filter(found -> found.render().contains(words))
                        .map(found -> found.span().text())
                        .sorted()
                        .toList());
        assertEquals(analysis.claims().size(), analysis.diagnostics().size(), () -> Programs.rendered(analysis));
    }

    @Test
    void aRefutationShowsNormalFormsPlaceAndContext() {
        Diagnostic error = Programs.check(
                        """
                        law first(p: Int * Int, out k: Int) :
                          let q = p in <q || case { (x, _) => <x || k> }> = <p || case { (_, y) => <y || k> }>
                        """)
                .diagnostics()
                .get(0);
        assertLinesMatch(
                """
                the normal forms are
                  left   <p || case { (x, _) => <x || k> }>
                  right  <p || case { (_, y) => <y || k> }>
                they part, if p is (x1, x2), at
                  left   x1
                  right  x2
                this context tells them apart:
                  p = \\(-?\\d+, -?\\d+\\)
                  out k = mu~ .*
                left  prints "at 1", "-?\\d+" and ends
                right prints "at 1", "-?\\d+" and ends
                """
                        .lines(),
                String.join("\n", error.help()).lines());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "steps"})
    void witnessesRunOnEitherEngine(String engine, @TempDir Path folder) throws IOException {
        for (Path file : Programs.conformance("prove")) {
            Programs.expectedOutput(file)
                    .ifPresent(lines -> assertEquals(lines, Cli.output("run", "--engine", engine, file)));
        }
        Path file = Files.writeString(
                folder.resolve("lazy.dual"),
                """
                data Opt (X : +) : need { None, Some(X) }
                iso it : ToPos Opt (Int * Bool) * (Int + 1) ~ (1 + Int) * ToPos Opt (Bool * Int)
                def main(out k: (1 + Int) * Bool * Int) =
                  it_to((wrap(mu a. print("forced"); <Some((7, true)) || a>), inl(3)), case { (n, wrap(o)) =>
                    print("converted"); <o || case { None => fail("none"), Some(p) => <(n, p) || k> }> })
                """);
        assertEquals("converted\nforced\nk = (inr(3), (true, 7))\n", Cli.output("run", "--engine", engine, file));
    }

    @Test
    void untypedLawsGetNoEtaFromTheirTypes() {
        String absurd = "law absurd(x: 0, out k: Int) : <1 || k> = <2 || k>\n";
        Programs.valid(absurd);
        assertTrue(Programs.check("pragma untyped\n" + absurd).hasErrors());
        Programs.valid("pragma untyped\nlaw beta(x: +, out k: +) : <(x, 1) || case { (a, _) => <a || k> }> = <x || k>");
    }

    @Test
    void aRecordOfManySumsIsConvertedFieldByField() {
        Programs.valid("iso wide[A: +, B: +] : " + "(A + B) * ".repeat(40) + "1 ~ " + "(B + A) * ".repeat(40) + "1");
    }

    @Test
    void deepClaimsAreProved() {
        int depth = 5000;
        String prints = "print(\"a\"); ".repeat(depth);
        String product = "Int * ".repeat(depth) + "1";
        Programs.valid("law long(out k: Int) : " + prints + "<1 + 1 || k> = " + prints + "<2 || k>\n"
                + "law lets(x: Int, out k: Int) : " + "let x = x in ".repeat(depth) + "<x || k> = <x || k>\n"
                + "iso deep : " + product + " ~ 1 * " + product);
    }

    @Test
    void typesThatDoubleAtEachLevelAreSharedOrGivenUpOn() {
        StringBuilder text = new StringBuilder("type T0 = Int\n");
        for (int i = 1; i <= 60; i++) {
            text.append("type T%d = T%d * T%d\n".formatted(i, i - 1, i - 1));
        }
        text.append("iso same : T60 * 1 ~ T60\niso half : T60 ~ T59\n");
        text.append("law other(x: T60, y: T60, out k: T60) : <x || k> = <y || k>\n");
        List<Diagnostic> errors = Programs.check(text.toString()).diagnostics();
        assertEquals(List.of("half", "other"), Lists.map(errors, error -> error.span()
                .text()));
        assertEquals(
                List.of("the search gave up: its budget of 3,000,000 steps is spent"),
                errors.get(0).help());
    }

    @Test
    void anInterruptCancelsAProof() {
        Analysis analysis = Programs.check(ENDLESS);
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, analysis::diagnostics);
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertTrue(analysis.hasErrors(), "the next request proves the claims afresh");
    }
}

package org.dual.lang.lambdamu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Entries;
import org.dual.lang.source.Code;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LambdaMuTest {
    @TempDir
    Path folder;

    static List<Path> conformance() {
        return Programs.conformance("lambdamu");
    }

    @ParameterizedTest
    @MethodSource("conformance")
    void aConformanceProgramHoldsDirectlyAndPolarized(Path program) throws IOException {
        for (String line :
                Programs.expectedOutput(program).orElseThrow().lines().toList()) {
            String strategy = line.split(": ")[0];
            String expected = line.split(": ")[1] + "\n";
            for (String engine : List.of("steps", "fast")) {
                assertEquals(expected, Cli.output("run", program, "--strategy", strategy, "--engine", engine));
            }
            for (String shifts : strategy.endsWith("need") ? List.of("generic") : List.of("generic", "two", "four")) {
                String polarized = Cli.output("polarize", program, "--strategy", strategy, "--shifts", shifts);
                assertEquals(
                        expected,
                        Cli.output("run", Files.writeString(folder.resolve("out.dual"), polarized)),
                        polarized);
            }
        }
    }

    @Test
    void runningWithoutAStrategyListsThem() {
        for (String command : List.of("run", "trace", "polarize")) {
            Cli result = Cli.run(command, conformance().get(0));
            assertEquals(2, result.status());
            assertTrue(result.err().matches("(?s).*value.+name.+need.+coneed.*"), result.err());
        }
    }

    @Test
    void theSharedIdentityTakesThePapersSteps() {
        Program program =
                LambdaMu.program(new Workspace().load(conformance().get(1)).files(), Discipline.NEED);
        List<String> rules = new ArrayList<>();
        StepEngine.watch(Entries.invoke(program, "main", List.of(), OptionalLong.empty()), snapshot -> snapshot.step()
                .ifPresent(step -> rules.add(step.rule().text())));
        assertEquals(List.of("beta-q", "beta-mu", "beta-q", "beta-mu~-need", "beta-q", "beta-q"), rules);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    def f(x: +, out k) = <x || k>                            # NOT_LAMBDAMU    # +
                    def f(x, out k) = <x | need | k>                         # NOT_LAMBDAMU    # need
                    def f(x, out k) = let y : - = x in <y || k>              # NOT_LAMBDAMU    # -
                    def f(x, out k) = <1 || k>                               # NOT_LAMBDAMU    # 1
                    def f(x, out k) = <x + x || k>                           # NOT_LAMBDAMU    # x + x
                    def f(x, out k) = <(x, x) || k>                          # NOT_LAMBDAMU    # (x, x)
                    def f(x, out k) = <wrap(x) || k>                         # NOT_LAMBDAMU    # wrap(x)
                    def f(x, out k) = if x then f else f                     # NOT_LAMBDAMU    # if x then f else f
                    def f(out k) = <cocase { x . y . a => <x || a> } || k>   # NOT_LAMBDAMU    # y . a
                    def f(x, out k) = <x || case { y => <y || k> }>          # NOT_LAMBDAMU    # y
                    data T : + {}                                            # NOT_LAMBDAMU    # data T : + {}
                    def f = f                                                # NOT_LAMBDAMU    # f
                    def f(out k) = <g || k> def g(out k) = f(k)              # NOT_LAMBDAMU    # f
                    def f(x, out k) = <k || k>                               # WRONG_SIDE      # k
                    def f(x, out k) = <x || inl(x)>                          # WRONG_SIDE      # inl(x)
                    def f(x, out k) = <x || case { y . a => <y || a> }>      # WRONG_SIDE      # y . a
                    def g(out k, x) = <x || k> def f(out k) = <g(k) || k>    # WRONG_SIDE      # g
                    def g(x, out k) = <x || k> def f(x) = g(x)               # ARITY           # g
                    def f(x, out k) = <inl(x, x) || k>                       # ARITY           # inl
                    def f(x, out k) = <x(x) || k>                            # NOT_CALLABLE    # x
                    def f(x, out k) = <x || case { inl(y) => <y || k> }>     # MISSING_PATTERN # case { inl(y) => <y || k> }
                    def f(x, out k) = <? || k>                               # HOLE            # ?
                    def f(x, out k) = print(x, k)                            # UNKNOWN_NAME    # print
                    def f(out k) = <cocase { x . x => <x || k> } || k>       # DUPLICATE       # x
                    """)
    void aFaultIsReportedAtItsPlace(String text, Code code, String place) {
        Analysis analysis = Programs.check("pragma lambdamu\n" + text);
        List<String> found = Lists.map(
                analysis.diagnostics(),
                each -> each.code() + " at " + each.span().text());
        assertEquals(List.of(code + " at " + place), found);
    }

    @ParameterizedTest
    @CsvSource({
        "VALUE, mu a. <x || a>",
        "NAME, mu~ y. <y || k>; mu~ z. <x || k>",
        "NEED, mu a. <x || a>; mu~ z. <x || k>",
        "CONEED, mu~ y. <y || k>; mu~ z. <x || k>"
    })
    void warningsMarkWhatFocusingWillName(Discipline strategy, String places) {
        Analysis analysis = Programs.valid(
                """
                pragma lambdamu
                def f(x, out k) = <inl(inr(mu a. <x || a>)) || x . x . mu~ y. <y || k>>
                def g(x, out k) = <x || x . mu~ z. <x || k>>
                """);
        assertEquals(
                List.of(places.split("; ")),
                Lists.map(LambdaMu.warnings(analysis.files(), strategy), each -> each.span()
                        .text()));
    }

    @Test
    void compareShowsLoopsAndStuckRunsBesideResults() throws IOException {
        Path file = Files.writeString(
                folder.resolve("loop.dual"),
                """
                pragma lambdamu
                def main(x, out k) =
                  let _ = mu a. <cocase { f . r => <f || f . r> } || cocase { f . r => <f || f . r> } . a> in <inl(x) || x . k>
                """);
        assertEquals(
                """
                strategy  result       steps
                value     out of fuel     50
                name      stuck            1
                need      stuck            0
                coneed    out of fuel     50
                """,
                Cli.output("compare", file, "--fuel", 50));
    }

    @Test
    void importedDefinitionsServeButCannotCloseALoop() throws IOException {
        Path library = Files.writeString(folder.resolve("id.dual"), "pragma lambdamu def id(x, out k) = <x || k>");
        Path file = Files.writeString(
                folder.resolve("main.dual"), "pragma lambdamu import \"id.dual\" def main(y, out a) = id(y, a)");
        assertEquals("a = y\n", Cli.output("run", file, "--strategy", "need"));
        for (String broken : List.of("import \"main.dual\" def id(x, out k) = main(x, k)", "def id(x: +): + = 1")) {
            Files.writeString(library, "pragma lambdamu " + broken);
            Cli result = Cli.run("check", file);
            assertEquals(1, result.status(), result.err());
            assertTrue(result.err().contains("error[E502]"), result.err());
        }
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("plain.dual"), "def main(out k: Int) = <1 || k>");
        assertEquals(2, Cli.run("explore", file).status());
        assertEquals(2, Cli.run("compare", file).status());
        assertEquals(2, Cli.run("polarize", file, "--strategy", "need").status());
        assertEquals(2, Cli.run("dualize", conformance().get(0)).status());
    }
}

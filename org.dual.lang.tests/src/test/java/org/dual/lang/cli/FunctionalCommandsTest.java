package org.dual.lang.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command on functional files. */
class FunctionalCommandsTest {
    private static final String GENERIC =
            """
            pragma functional
            import "std:base"
            def twice(f, x) = f(f(x))
            def total(xs, sum: value) = case xs { [] => sum, Cons(x, rest) => total(rest, sum + x) }
            def hello(name) = print("hello " ++ name)
            def all(n, s, b, x) = (n + 1, s ++ "!", !b, x * 2.0)
            def main = let x = (print("x"); 2) in [twice(\\y => y * x, total([1, 2], 0))]
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path generic() throws IOException {
        return file("generic.dual", GENERIC);
    }

    private static Cli run(String command, Object... more) {
        return Cli.run(
                Lists.<Object>concat(List.of(command.split(" ")), List.of(more)).toArray());
    }

    @Test
    void typesHasALineForEachDefinition() throws IOException {
        assertEquals(
                """
                twice : (A -> A, A) -> A
                total : (List Int, value Int) -> Int
                hello : String -> 1
                all : (Int, String, Bool, Float) -> Int * String * Bool * Float
                main : List Int
                """,
                Cli.output("types", generic()));
        assertEquals("def one(out result: Int)\n", Cli.output("types", file("calculus.dual", "def one: Int = 1")));
        assertEquals(
                Exit.USAGE,
                run("types", file("small.dual", "pragma lambdamu\ndef f(x, out a) = <x || a>"))
                        .status());
        assertEquals(
                Exit.SOURCE_ERRORS,
                run("types", file("wrong.dual", "pragma functional\ndef f = 1 + true"))
                        .status());
    }

    @Test
    void compareShowsOutputResultAndSteps() throws IOException {
        assertEquals(
                """
                strategy result steps
                value result = [12] N
                name result = [12] N
                need result = [12] N
                coneed result = [12] N

                output under value, need, coneed:
                 x

                output under name:
                 x
                 x
                """,
                Cli.output("compare", generic()).replaceAll("(?m)\\d+$", "N").replaceAll(" +", " "));
        String greeting = Cli.output("compare", generic(), "--entry", "hello", "you");
        assertTrue(greeting.matches("(?s).*\nneed +finished +\\d+\n.*coneed:\n  hello you\n"), greeting);
    }

    @Test
    void compareGoesOnWhereOneStrategyDoesNotCheck() throws IOException {
        Path file = file(
                "strict.dual",
                """
                pragma functional
                def call(f: value Int -> Int) = f(1)
                def pass(g: Int -> Int) = call(g)
                def main = pass(\\x => x)
                """);
        String table = Cli.output("compare", file);
        assertTrue(table.matches("(?s).*\nvalue +result = 1 .*\nneed +does not check, at \\S+:3:32 .*"), table);
        assertEquals(Exit.DONE, run("check", file).status());
        assertEquals(Exit.SOURCE_ERRORS, run("check --strategy need", file).status());
        assertEquals(Exit.SOURCE_ERRORS, run("run --strategy need", file).status());
    }

    @ParameterizedTest
    @CsvSource({"fast,value", "fast,need", "steps,name", "steps,coneed"})
    void argumentsFillTheParameters(String engine, String strategy) throws IOException {
        assertEquals(
                new Cli(0, "result = (2, (\"a!\", (false, 3.0)))\n", ""),
                run("run --entry all --engine " + engine + " --strategy " + strategy, generic(), 1, "a", true, 1.5));
    }

    @Test
    void aResultOfTypeOneHasNoLineAnywhere() throws IOException {
        assertEquals("hello you\n", run("run --entry hello", generic(), "you").out());
        assertFalse(run("trace --entry hello", generic(), "you").out().endsWith("\n\n"));
        String json = run("trace --format json --entry hello", generic(), "you").out();
        assertTrue(json.contains("\"printed\":\"hello you\""), json);
        assertFalse(json.contains("\"result\":"), json);
        assertTrue(
                run("trace --format html --entry hello", generic(), "you").out().contains("finished"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "core --simplify", "focus", "dualize", "polarize"})
    void aTranslationRunsAsItsSourceAndHoldsNoMoreOfTheLibraryThanItNeeds(String command) throws IOException {
        String text = run(command + " --strategy name", generic()).out();
        assertFalse(text.contains("zipWith"), text);
        assertEquals("x\nx\nresult = [12]\n", Cli.output("run", file("translated.dual", text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "types", "run", "trace", "build", "core", "focus", "dualize", "polarize", "latex"})
    void anotherStrategyThanTheFilesOwnIsAUsageError(String command) throws IOException {
        Cli refused = run(command + " --strategy name", file("lazy.dual", "pragma functional need\ndef main = 1"));
        assertEquals(Exit.USAGE, refused.status());
        assertTrue(refused.err().contains("names the strategy need"), refused.err());
    }

    @Test
    void latexTypesetsTheSourceAndDerivesTheTranslation() throws IOException {
        Path file = file("odd.dual", "pragma functional\ndef odd(n) = // 100%\n  \\s => n % 2 < 1 && s == \"$\"");
        String source =
                Cli.output("latex", file).replaceAll("(?s).*begin.document.|\\\\penalty9000\\n|\\{}|\\\\dualspace", "");
        assertTrue(source.contains("\\dualname{odd}{:}\\dualconstant{Int}{\\to}\\dualconstant{String}"), source);
        assertTrue(source.contains("\\dualline{2}{\\lambda\\dualname{s}{\\Rightarrow}"), source);
        assertFalse(source.matches("(?s).*([%&$<]|result).*"), source);
        assertTrue(Cli.output("latex", file, "odd", "--derivation").contains("\\dualname{result}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "A: +"})
    void isoReadsFunctionalTypes(String variable) throws IOException {
        String found = Cli.output("iso", generic(), "List A * Int", "Int * List A", "--var", variable);
        assertTrue(found.startsWith("// List A * Int ~ Int * List A\n"), found);
    }

    @Test
    void aFolderIsCheckedWhateverItsFilesName() throws IOException {
        file("lazy.dual", "pragma functional need\ndef main = 1");
        assertEquals(new Cli(0, "", ""), run("check --strategy name", folder));
    }

    @Test
    void whatHasNoMeaningIsRefusedWithTheWayOut() throws IOException {
        Cli encode = run("encode", generic(), "total");
        assertEquals(Exit.USAGE, encode.status());
        assertTrue(encode.err().contains("dual polarize"), encode.err());
        Cli explore = run("explore", generic());
        assertEquals(Exit.USAGE, explore.status());
        assertTrue(explore.err().contains("dual compare"), explore.err());
    }

    @Test
    void theEntryIsTheFilesOwnDefinitionOfThatName() throws IOException {
        Path file = file(
                "names.dual",
                """
                pragma functional need
                import "std:base"
                def first = let def main(n) = n + 1 in main(1)
                def finish = [2]
                def map = 3
                def main = [first]
                """);
        assertEquals("result = [2]\n", Cli.output("run", file));
        assertEquals("result = [2]\n", Cli.output("run", file, "--entry", "finish"));
        assertEquals("result = 3\n", Cli.output("run", file, "--entry", "map"));
        assertEquals("result = [2]\n", Cli.output("run", file("core.dual", Cli.output("core", file))));
    }
}

package org.dual.lang.cli.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.cli.Exit;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionalReplTest {
    @TempDir
    Path folder;

    private static Cli session(String script) {
        return Cli.runWithInput(script, "repl", "--functional");
    }

    private static void assertAnswers(String expected, String script) {
        assertEquals(new Cli(0, expected, ""), session(script));
    }

    @Test
    void showsValuesWithTheirTypes() {
        assertAnswers(
                """
                it = 3 : Int
                it = ("a = b", 1.5) : String * Float
                hello
                it = [] : List A
                it = [2, 3] : List Int
                it = _ : A -> A
                """,
                """
                1 + 2
                ("a = b", 1.5)
                print("hello")
                import "std:base"
                []
                map(\\x => x + 1,
                  [1, 2])
                \\x => x
                """);
    }

    @Test
    void tellsTheTypesOfDefinitionsAndReplacesThemForTheirCallers() {
        assertAnswers(
                """
                double : Int -> Int
                quad : Int -> Int
                double : A -> A * A
                it = ((1, 1), (1, 1)) : (Int * Int) * Int * Int
                even : Int -> Bool
                odd : Int -> Bool
                """,
                """
                def double(x) = x + x
                def quad(x) = double(double(x))
                def double(x) = (x, x)
                quad(1)
                def even(n) = n == 0 || odd(n - 1)  def odd(n) = n != 0 && even(n - 1)
                """);
    }

    @Test
    void aRedefinitionThatBreaksACallerChangesNothing() {
        Cli run = session("def one = 1\ndef two = one + one\ndef one = true\ntwo\n");
        assertEquals("one : Int\ntwo : Int\nit = 2 : Int\n", run.out());
        assertTrue(run.err().contains("1 | def two = one + one"), run.err());
    }

    @Test
    void typeRunsNothing() {
        assertAnswers(
                """
                first : (A, need B) -> A
                first : (A, need B) -> A
                Box : A -> Box A
                codata Cell { Get(out Int) }
                first(print("no"), 1) : 1
                """,
                """
                def first(x, y: need) = x
                data Box (A) { Box(A) }
                codata Cell { Get(out Int) }
                :type first
                :type Box
                :type Get
                :type first(print("no"), 1)
                """);
    }

    @Test
    void theStrategyCanBeChosenUnlessThePragmaNamesOne() {
        String use = "let x = (print(\"x\"); 1) in x + x\n";
        Cli run = session(":strategy\n" + use + ":strategy name\n" + use + "pragma functional need\n:strategy\n" + use
                + ":strategy name\n:strategy\n");
        assertEquals("value\nx\nit = 2 : Int\nx\nx\nit = 2 : Int\nneed\nx\nit = 2 : Int\nneed\n", run.out());
        assertEquals(
                "dual: the pragma names the strategy need; type `pragma functional name` to replace it\n", run.err());
    }

    @Test
    void aFileBringsItsLanguageAndItsStrategy() throws IOException {
        String text = "\ndef first(x, y) = x\n";
        Path generic = Files.writeString(folder.resolve("generic.dual"), "pragma functional" + text);
        Path strict = Files.writeString(folder.resolve("strict.dual"), "pragma functional value" + text);
        String use = "first(1, print(\"used\"))\n";
        assertEquals(
                "loaded " + generic + "\nit = 1 : Int\nloaded " + strict + "\nused\nit = 1 : Int\n",
                Cli.runWithInput(use + ":load " + strict + "\n" + use, "repl", generic, "--strategy", "need")
                        .out());
        assertEquals(Exit.USAGE, Cli.run("repl", strict, "--strategy", "need").status());
    }

    @Test
    void errorsSpeakOfTheInput() {
        String err = session("def a = 1\ndef b = 2\n1 + true\n1 / 0\nx = 5\n").err();
        assertEquals(
                List.of(
                        "input:1:5: error[E401]: this has the type `Bool`, but `Int` is expected",
                        "input:1:1: error[E701]: division by zero",
                        "input:1:3: error[E105]: expected the end of the input, found `=`"),
                err.lines().filter(line -> line.startsWith("input")).toList());
        assertTrue(err.contains("from `1` on line 1, column 1"), err);
        assertTrue(err.contains("declare it with `def`"), err);
    }

    @Test
    void aSessionInSystemCdPointsToThePragma() {
        Cli run = Cli.runWithInput("def id(x) = x\npragma functional\ndef id(x) = x\n", "repl");
        assertTrue(run.err().endsWith("type `pragma functional` first\n"), run.err());
        assertEquals("id : A -> A\n", run.out());
        Cli late = Cli.runWithInput("def one: Int = 1\npragma functional\none\n", "repl");
        assertTrue(late.err().contains("comes before all declarations"), late.err());
        assertEquals("it = 1\n", late.out());
    }

    @Test
    void stepsAndEncodesTheTranslation() {
        String out = session("def sq(x) = x * x\n:step sq(3)\nc\nq\n:core sq\n").out();
        assertTrue(out.contains("result = 9"), out);
        assertTrue(out.endsWith("def sq(x: Int, out result: Int) = mul(x, x, result)\n"), out);
    }

    @Test
    void completionOffersNoWordOfTheCalculus() {
        Session session = new Session();
        session.declare(Input.of("pragma functional"));
        List<String> words = new Completions(session).after("");
        assertTrue(words.containsAll(List.of("callcc", "cocase", "let")), words::toString);
        assertFalse(words.contains("mu") || words.contains("finish"), words::toString);
    }
}

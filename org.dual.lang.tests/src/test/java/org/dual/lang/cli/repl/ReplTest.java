package org.dual.lang.cli.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.cli.Exit;
import org.dual.lang.cli.Terminal;
import org.dual.lang.steps.Examples;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplTest {
    @TempDir
    Path folder;

    private final Repl idle = new Repl(Terminal.system(), Discipline.VALUE);

    private static String answers(String script, Object... arguments) {
        Cli run = Cli.runWithInput(
                script,
                Lists.<Object>concat(List.of("repl"), List.of(arguments)).toArray());
        assertEquals("", run.err());
        assertEquals(0, run.status());
        return run.out();
    }

    @Test
    void runsExpressionsAndOpenCommands() {
        assertEquals(
                """
                it = 7
                hello
                k = (1, true)
                k = 3
                needs n
                it = -1
                """,
                answers(
                        """
                        1 + 2 * 3 // seven
                        print("hello"); <(1, 1 != 2) || k>

                        add(1, 2, k)
                        <n + 1 || k>
                        -1
                        """));
    }

    @Test
    void takesDeclarationsOverManyLinesAndReplacesThem() {
        assertEquals(
                "it = 120\nit = 720\nit' = 1\n",
                answers(
                        """
                        def five: Int = 5
                        def fact(n: Int, out k: Int) =
                          if n == 0 then <1 || k>
                          else <n * fact(n - 1) ||
                            k>
                        fact(five)
                        def five: Int = 6
                        fact(five)
                        def it: Int = 1
                        it
                        """));
    }

    @Test
    void answersQuestions() {
        assertEquals(
                """
                producer of Int * Bool : +
                consumer of Box Int : need
                def add(a: Int, b: Int, out k: Int)
                data Box (X : +) : need { Box(X) }
                Box : + -> need
                Box Int : need
                """,
                answers(
                        """
                        data Box (X : +) : need { Box(X) }
                        :type (1, true)
                        :t case { Box(n) => fail(show(n)) }
                        :type add
                        :type Box
                        :kind Box
                        :k Box Int
                        """));
    }

    @Test
    void showsCoreEncodings() {
        String declared = "data Box : need { Box(Int) }\ndef one: Box = Box(1)\n";
        assertTrue(answers(declared + ":core Box").startsWith("type Box = FromPos[need] "));
        assertTrue(answers(declared + ":core ToPos Box").contains("\ntype Box = "));
        assertTrue(answers(declared + ":core one").startsWith("def one"));
        assertTrue(answers(declared + ":core Box(2)").contains("delay"));
        assertTrue(Programs.valid(answers(declared + ":core")).pragmas().core());
    }

    @Test
    void placesAnErrorInTheInputAndGoesOn() {
        Cli run = Cli.runWithInput("def f: Int = 1\ndef f: Int = true\n2 / (f - 1)\n:nothing\nf\n", "repl");
        assertEquals("it = 1\n", run.out());
        assertEquals(
                List.of("input:1:14: error[E401]", "input:1:1: error[E701]", "dual: there is no :nothing; see :help"),
                run.err()
                        .lines()
                        .filter(line -> !line.startsWith(" "))
                        .map(line -> line.replaceFirst("]:.*", "]"))
                        .toList());
        assertEquals(Exit.SOURCE_ERRORS, run.status());
    }

    @Test
    void quotesOnlyWhatTheUserWroteInASyntaxError() {
        String err = Cli.runWithInput("1 +", "repl").err();
        assertTrue(err.startsWith("input:1:4: error[E105]: expected a producer or a consumer before the end"), err);
    }

    @Test
    void reloadsAFileAndPlacesFailuresInIt() throws IOException {
        Files.writeString(folder.resolve("other.dual"), "def two: Int = 2");
        Path file =
                Examples.file(folder, "import \"other.dual\"\n// A comment.\ndef bad = fail(\"no\")\ndef n: Int = two");
        Cli run = Cli.runWithInput("def n: Int = 3\nn\n:reload\nn\nbad\n", "repl", file);
        assertEquals("loaded FILE\nit = 3\nloaded FILE\nit = 2\n", run.out().replace(file.toString(), "FILE"));
        assertTrue(run.err().startsWith(file + ":3:11: error[E701]: no\n"), run.err());
    }

    @Test
    void stepsForthAndBack() {
        String dialogue = answers(":step main\n\n\nb\nc\n\n1\n", Examples.file(folder, Examples.MIXED_HEAP));
        assertEquals(
                List.of("step 1", "step 2", "step 3", "step 2", "end after 10 steps", "it = 1"),
                dialogue.lines()
                        .filter(line -> line.matches("(step|end|it) .*"))
                        .map(line -> line.replaceFirst("(:|  at).*", ""))
                        .toList());
    }

    @Test
    void runsTheSmallCalculusUnderEachStrategy() {
        String script = "main(x, y, a, b)\n:strategy name\nmain(x, y, a, b)\n";
        assertTrue(
                answers(script, Examples.conformance("lambdamu/critical-pair")).endsWith("a = x\nb = y\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def f =",
                "(1,",
                "<1 || k",
                "let x = 1 in",
                "if true then f",
                "1 /* more",
                ":type case {",
                "f(1);"
            })
    void waitsForTheRestOf(String text) {
        assertTrue(idle.wantsMore(text));
        assertFalse(idle.wantsMore(text + "\n\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 < 2", "(1, ))", "\"open", ":load (", "// note", "data D : + {}"})
    void doesNotWaitAfter(String text) {
        assertFalse(idle.wantsMore(text));
    }

    @Test
    void completesDirectivesNamesAndFiles() {
        Session session = new Session();
        session.declare(Input.of("data Tree : + { Leaf }"));
        Completions completions = new Completions(session);
        assertTrue(completions.after(":re").contains(":reload"));
        assertTrue(completions.after("f(").containsAll(List.of("Tree", "Leaf", "print", "cocase")));
        Path file = Examples.file(folder, "");
        assertEquals(List.of(file.toString()), completions.after(":load " + folder + "/ex"));
    }

    @Test
    void refusesARedefinitionThatMakesALawFalse() {
        String script = "def two: Int = 2\nlaw isTwo(out k: Int) : two(k) = <2 || k>\n"
                + "def two: Int = 3\ntwo\ndef two: Int = 1 + 1\ntwo\n";
        Cli run = Cli.runWithInput(script, "repl");
        assertEquals("it = 2\nit = 2\n", run.out());
        assertEquals(1, run.err().split("error\\[E601]: law isTwo is false", -1).length - 1, run.err());
    }

    @Test
    void holdsDeclarationsToPragmaCore() {
        Cli run = Cli.runWithInput("pragma core\ndata Two : + { A, B }\n1 + 2 * 3\n", "repl");
        assertEquals("it = 7\n", run.out());
        assertTrue(run.err().startsWith("input:1:6: error[E501]"), run.err());
        assertEquals(
                1,
                Cli.runWithInput("data Two : + { A, B }\npragma core\n", "repl").status());
    }

    @Test
    void showsPromptsAtAConsole() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream("1 +\n2\n".getBytes(StandardCharsets.UTF_8));
        new Repl(new Terminal(in, out, out), Discipline.VALUE).converse(Optional.empty());
        String shown = out.toString(StandardCharsets.UTF_8);
        assertTrue(shown.endsWith("help.\ndual>     | it = 3\ndual> "), shown);
    }

    @Test
    void takesDirectStyleAsAnExpressionOrACommand() {
        assertEquals(
                "it = 2\nit = true\nit = 6\nhi\nit = 1\nk = 3\nit = -1.5\nk = 2\nit = 3\nproducer of Int : +\nit = 2\n",
                answers(
                        """
                        if 1 > 2 then 1 else 2
                        false || true
                        let f = \\x => x * 2 in
                          f(3)
                        print("hi"); 1
                        let x = 1 in add(x, 2, k)
                        -1.5
                        case (1, 2) { (_, b) => <b || k> }
                        case (1, 2) { (a, b) => a + b }
                        :type let x = 1 in x
                        import "std:list" as list
                        list::length(list::Cons(1, list::Cons(2, list::Nil)))
                        """));
    }

    @Test
    void aProgramReadsTheNextLinesOfTheInput() {
        assertEquals(
                "name? \nit = Some(\"1 + 1\")\nit = 4\n",
                answers("import \"std:io\"\nwrite(\"name? \"); readLine()\n1 + 1\n2 + 2\n"));
    }
}

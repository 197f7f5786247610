package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.World;
import org.dual.lang.steps.Stepper;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputOutputTest {
    private static final String ECHO =
            """
            import "std:io"
            import "std:list"
            def main(scale: Float): Float =
              forEach(\\line => write(show(line)), readLines);
              write(join("+", arguments));
              scale * 2.0
            """;
    private static final String ECHOED = "\"a\"\"é\"\"\"\"c\"1.25+more\nresult = 2.5\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("main.dual"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "steps"})
    void aProgramReadsItsInputAndItsArguments(String engine) throws IOException {
        assertEquals(
                new Cli(0, ECHOED, ""),
                Cli.runWithInput("a\r\né\r\rc", "run", "--engine", engine, file(ECHO), "1.25", "more"));
    }

    @Test
    void soDoesItsJar() throws IOException, InterruptedException {
        assertEquals(
                new Cli(0, ECHOED, ""),
                BuiltJar.of(folder, ECHO).inShell("printf 'a\\r\\n\\303\\251\\r\\rc' | \"$@\" 1.25 more"));
    }

    @Test
    void onlyAProgramThatAsksTakesMoreArguments() throws IOException {
        Path quiet = file("import \"std:io\" def main(x: Float): 1 = write(show(x))");
        assertEquals(new Cli(2, "", "dual: too many arguments: `main` takes 1\n"), Cli.run("run", quiet, 1, 2));
        assertEquals(
                new Cli(2, "", "dual: the argument for `x` must be a number such as 1.5, not \"x\"\n"),
                Cli.run("run", quiet, "x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "steps"})
    void whatGoesWrongWithAFileIsAValue(String engine) throws IOException {
        Files.write(folder.resolve("latin"), new byte[] {'c', (byte) 0xE9});
        Path program = file(
                """
                import "std:io"
                import "std:result"
                def tell(outcome: Result String String): 1 = case outcome { Err(why) => print(why), Ok(text) => print(text) }
                def main(folder: String): 1 =
                  writeFile(folder ++ "/new", "é");
                  tell(readFile(folder ++ "/new"));
                  tell(readFile(folder ++ "/missing"));
                  tell(readFile(folder ++ "/latin"));
                  tell(mapResult(\\_ => "written", writeFile(folder ++ "/missing/new", "")))
                """);
        assertEquals(
                """
                é
                cannot read ./missing: no such file or folder
                cannot read ./latin: it is not UTF-8
                cannot write ./missing/new: no such file or folder
                result = ()
                """,
                Cli.output("run", "--engine", engine, program, folder).replace(folder.toString(), "."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "steps"})
    void aBadIndexFailsAtTheCall(String engine) throws IOException {
        Cli run = Cli.run(
                "run", "--engine", engine, file("import \"std:array\"\ndef main: Int =\n  1 + get(make(2, 0), 2)"));
        assertEquals(3, run.status());
        assertTrue(
                run.err().contains("main.dual:3:7: error[E701]: the index 2 is out of range for an array of size 2"),
                run.err());
    }

    @Test
    void aFileThatDeclaresPrimitivesIsTranslatedAndTypeset() throws IOException {
        Path program = file(
                """
                import "std:array" as array
                type Table (X : +) = primitive "Array"
                def root(x: Float): Float = primitive "math.sqrt"
                data Array : + { Mine(Float) }
                def get(t: Table Float): Array = Mine(-root(array::get(t, 0)))
                def main = let Mine(x) = get(array::make(1, 2.25)) in <(\\y => print(show(y))) || (x + 0.5) . unwrap(mu~ _. fail("done"))>
                """);
        for (String command : List.of("core", "dualize", "focus")) {
            Path translated = Files.writeString(folder.resolve(command + ".dual"), Cli.output(command, program));
            assertEquals("-1.0\n", Cli.run("run", translated).out(), command);
        }
        assertTrue(Cli.output("latex", program).contains("Mine"));
    }

    @Test
    void theStepperGoesBackOverAWriteAndReadsNothingTwice() {
        Analysis analysis = Programs.valid(
                """
                import "std:array"
                import "std:io"
                import "std:option"
                def wait(n: Int): 1 = if n == 0 then () else wait(n - 1)
                def main: String =
                  let r = ref("none") in
                  write("? ");
                  assign(r, read(r) ++ getOr(readLine, "-"));
                  wait(200);
                  read(r) ++ getOr(readLine, "-")
                """);
        StringBuilder output = new StringBuilder();
        World world = new World(output::append, new ByteArrayInputStream("a\nb\nc\n".getBytes(StandardCharsets.UTF_8)));
        Stepper stepper = new Stepper(Transcript.invocation(analysis, OptionalLong.empty(), false), world);
        Supplier<Term> held =
                () -> stepper.current().state().store().contents(1).get(0);
        stepper.runUntil(
                moment -> moment.state().store().count() == 1 && held.get().equals(new Term.Literal("nonea")));
        stepper.back();
        assertEquals(new Term.Literal("none"), held.get());
        for (int round = 0; round < 2; round++) {
            stepper.runUntil(moment -> false);
            assertEquals(
                    Optional.of(new Outcome.Finished("result = \"noneab\"")),
                    stepper.current().outcome());
            assertEquals(List.of("? "), stepper.current().output().lines());
            stepper.goTo(0);
        }
        assertEquals("? ", output.toString());
        assertEquals("c", world.readLine());
    }

    @Test
    void theStepperWritesAFileOnlyWhenItTakesThatStep() {
        Path target = folder.resolve("written");
        Analysis analysis = Programs.valid("import \"std:system\" def main(out k: Bool) = tryWriteFile("
                + Printer.literal(target.toString()) + ", \"\", k)");
        Stepper stepper = new Stepper(Transcript.invocation(analysis, OptionalLong.empty(), false), line -> {});
        stepper.view();
        assertFalse(Files.exists(target));
        stepper.step();
        assertTrue(Files.exists(target));
    }
}

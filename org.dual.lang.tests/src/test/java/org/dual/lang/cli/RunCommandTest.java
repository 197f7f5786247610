package org.dual.lang.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.steps.Examples;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"fast", "steps"})
    void fillsPrimitiveInputsFromArguments(String engine) {
        Path file = Examples.file(
                folder, "def f(n: Int, b: Bool, s: String, out k: Int * Bool * String) = <(n, b, s) || k>");
        assertEquals(
                "k = (-9223372036854775808, (true, \"-é\"))\n",
                Cli.output("run", "--engine", engine, file, "--entry", "f", Long.MIN_VALUE, true, "--", "-é"));
        assertEquals("k = (-5, (b, s))\n", Cli.output("run", "--engine", engine, "--entry", "f", file, -5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--entry nothing", "--fuel -1", "--engine slow", "1 2", "one"})
    void refusesWrongUsage(String words) {
        Path file = Examples.file(folder, "def main(n: Int, out k: Int) = <n || k>");
        Cli run = Cli.run(Lists.<Object>concat(List.of("run", file), List.of(words.split(" ")))
                .toArray());
        assertEquals(Exit.USAGE, run.status());
        assertEquals("", run.out());
    }

    @Test
    void finishesOnTheLastDropOfFuel() {
        Path file = Examples.conformance("run/need-identity");
        assertEquals("a = five\n", Cli.output("run", "--engine", "steps", "--fuel", 6, file));
        assertEquals(
                new Cli(Exit.OUT_OF_FUEL, "", "dual: out of fuel: the run had not ended after 5 steps\n"),
                Cli.run("run", "--engine", "steps", "--fuel", 5, file));
    }

    @Test
    void placesAFailure() {
        Path file = Examples.conformance("run/division-by-zero");
        Cli run = Cli.run("run", file);
        assertEquals(Exit.RUN_FAILED, run.status());
        assertTrue(run.err().startsWith(file + ":2:40: error[E701]: division by zero\n"), run.err());
    }

    @Test
    void runsTheCoreEncodingAndTheSmallCalculus() {
        assertTrue(Cli.output("run", "--core", Examples.conformance("run/producer-used-twice"))
                .endsWith("k = 222\n"));
        assertEquals(
                "a = x\n", Cli.output("run", "--strategy", "coneed", Examples.conformance("lambdamu/critical-pair")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "trace"})
    void endsQuietlyWhenItsReaderLeaves(String command) {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException("Broken pipe");
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                write(0);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), closed, err);
        assertEquals(
                Exit.DONE,
                Main.run(
                        terminal,
                        command,
                        Examples.file(folder, Examples.COUNTER).toString()));
        assertEquals(0, err.size());
    }

    @Test
    @Timeout(60)
    void showsALineWhileTheRunGoesOn() throws IOException {
        PipedInputStream reader = new PipedInputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), new PipedOutputStream(reader), OutputStream.nullOutputStream());
        try (PromptOutput output = new PromptOutput(terminal)) {
            output.accept("!");
            assertEquals('!', reader.read());
        }
    }
}

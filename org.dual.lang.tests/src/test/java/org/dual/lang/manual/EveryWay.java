package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;

/** Runs a program on both engines, and its core encoding too. A {@code .in} file beside it is its input. */
final class EveryWay {
    private EveryWay() {}

    /** No run may warn. The result must have the same shape in core, as primitive types and tuples do. */
    static Stream<DynamicTest> prints(Path program, String output, Path scratch) {
        String name = program.getFileName().toString();
        Cli expected = new Cli(0, output, "");
        Path inputFile = program.resolveSibling(name.replace(".dual", ".in"));
        String input = Files.exists(inputFile) ? Programs.read(inputFile) : "";
        return Stream.of(
                dynamicTest(name + " on the fast engine", () -> assertEquals(expected, run("fast", program, input))),
                dynamicTest(name + " step by step", () -> assertEquals(expected, run("steps", program, input))),
                dynamicTest(name + " through core", () -> {
                    Path core = Files.writeString(scratch.resolve(name), Cli.output("core", program));
                    assertEquals(expected, run("fast", core, input));
                }));
    }

    private static Cli run(String engine, Path program, String input) {
        return Cli.runWithInput(input, "run", "--engine", engine, program);
    }
}

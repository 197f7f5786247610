package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;

/** Runs a program on both engines, and its core encoding too. A {@code .in} file beside it is its input. */
final class EveryWay {
    private EveryWay() {}

    /** No run may warn. The result must have the same shape in core, as primitive types and tuples do. */
    static Stream<DynamicTest> prints(Path program, String output, Path scratch, String... options) {
        String name = program.getFileName().toString();
        Cli expected = new Cli(0, output, "");
        Path inputFile = program.resolveSibling(name.replace(".dual", ".in"));
        String input = Files.exists(inputFile) ? Programs.read(inputFile) : "";
        String title = String.join(" ", Lists.concat(List.of(name), List.of(options)));
        return Stream.of(
                dynamicTest(
                        title + " on the fast engine",
                        () -> assertEquals(expected, dual(input, options, "run", program))),
                dynamicTest(
                        title + " step by step",
                        () -> assertEquals(expected, dual(input, options, "run", "--engine", "steps", program))),
                dynamicTest(title + " through core", () -> {
                    Path core = Files.writeString(
                            scratch.resolve(name),
                            dual("", options, "core", program).out());
                    Cli run = Cli.runWithInput(input, "run", core);
                    assertEquals(expected, new Cli(run.status(), withoutUnitResult(run.out(), output), run.err()));
                }));
    }

    /** Only a functional file leaves out the line for a result of type {@code 1}. */
    private static String withoutUnitResult(String printed, String expected) {
        return printed.equals(expected + "result = ()\n") ? expected : printed;
    }

    private static Cli dual(String input, String[] options, Object... arguments) {
        return Cli.runWithInput(
                input, Stream.concat(Stream.of(arguments), Stream.of(options)).toArray());
    }
}

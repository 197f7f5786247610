package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.DynamicTest;

/** Runs a program on both engines, from its source and from its core encoding. */
final class EveryWay {
    private EveryWay() {}

    /** The result on the last line must have the same shape in core, as primitive types and tuples do. */
    static Stream<DynamicTest> prints(Path program, String expected, Path scratch) {
        String name = program.getFileName().toString();
        Path core = scratch.resolve(name);
        return Stream.of(
                dynamicTest(
                        name + " checks without a warning",
                        () -> assertEquals("", Cli.run("check", program).err())),
                dynamicTest(name + " on the fast engine", () -> assertEquals(expected, run("fast", program))),
                dynamicTest(name + " step by step", () -> assertEquals(expected, run("steps", program))),
                dynamicTest(name + " through core", () -> {
                    Files.writeString(core, Cli.output("core", program));
                    assertEquals(expected, run("fast", core));
                }));
    }

    private static String run(String engine, Path program) {
        return Cli.output("run", "--engine", engine, program);
    }
}

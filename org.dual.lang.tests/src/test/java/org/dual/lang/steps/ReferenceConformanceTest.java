package org.dual.lang.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.dual.lang.cli.Exit;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceConformanceTest {
    static List<Path> programs() {
        return Programs.runnable();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void runsOnTheReferenceInterpreter(Path program) {
        int status = Programs.expectedStatus(program);
        Cli run = status == Exit.OUT_OF_FUEL
                ? Cli.run("run", "--engine", "steps", "--fuel", 100_000, program)
                : Cli.run("run", "--engine", "steps", program);
        assertEquals(Programs.expectedOutput(program).orElseThrow(), run.out(), run.err());
        assertEquals(status, run.status(), run.err());
    }
}

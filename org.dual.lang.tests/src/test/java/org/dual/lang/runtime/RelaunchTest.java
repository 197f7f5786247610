package org.dual.lang.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;

class RelaunchTest {
    @Test
    void builtJarsRunWithTheOptionsOfTheCommand() throws IOException {
        List<String> command = Files.readAllLines(Programs.ROOT.resolve("org.dual.lang.cli/src/dist/lib/jvm.options"));
        assertEquals(
                List.of(),
                Relaunch.OPTIONS.stream()
                        .filter(option -> !command.contains(option))
                        .toList());
    }
}

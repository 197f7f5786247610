package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongListsTest {
    @ParameterizedTest
    @ValueSource(strings = {"value", "name", "need", "coneed"})
    void baseTakesAMillionElements(String strategy) {
        Path test = Path.of("library", "base-million.dual");
        assertEquals(new Cli(0, LibraryTest.expectedLines(test), ""), Cli.run("run", test, "--strategy", strategy));
    }
}

package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
    private static final Path EXAMPLES = Programs.ROOT.resolve("examples");

    @TestFactory
    Stream<DynamicTest> examplesPrintWhatIsBesideThem(@TempDir Path scratch) {
        return examples()
                .flatMap(example -> EveryWay.prints(
                        example, Programs.expectedOutput(example).orElseThrow(), scratch));
    }

    @Test
    void examplesAndTheLibraryAreFormatted() {
        Stream<Path> modules = LibraryTest.modules().map(LibraryTest::sourceOf);
        Stream<Object> arguments = Stream.concat(Stream.of("fmt", "--check"), Stream.concat(examples(), modules));
        assertEquals(new Cli(0, "", ""), Cli.run(arguments.toArray()));
    }

    @Test
    void theSolverPlacesEightQueens() {
        List<Integer> columns = Cli.output("run", EXAMPLES.resolve("sat.dual"), "--entry", "queens", 8)
                .lines()
                .filter(line -> line.contains("Q"))
                .map(line -> line.indexOf('Q') / 2)
                .toList();
        for (int slope = -1; slope <= 1; slope++) {
            Set<Integer> lines = new HashSet<>();
            for (int row = 0; row < columns.size(); row++) {
                lines.add(columns.get(row) + slope * row);
            }
            assertEquals(8, lines.size(), columns.toString());
        }
    }

    /** The paper's have a test of their own. */
    private static Stream<Path> examples() {
        return Programs.under(EXAMPLES).stream().filter(example -> !example.startsWith(EXAMPLES.resolve("paper")));
    }
}

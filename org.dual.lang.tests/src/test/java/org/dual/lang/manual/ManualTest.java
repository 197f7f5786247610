package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks every block marked {@code dual} in the README and the manual, as {@code example.dual}. A word after the mark
 * saves it under that name too, for later blocks to import. The blocks that follow say what else must hold:
 *
 * <ul>
 *   <li>{@code output ARGUMENT...}: {@code dual run} prints exactly this;
 *   <li>{@code error} or {@code warning}: checking fails or succeeds, and reports lines that start like these;
 * </ul>
 *
 * <p>Every block marked {@code console} is a {@link ConsoleSession} in the folder of those files, and is replayed.
 */
class ManualTest {
    private static final String EXAMPLE = "example.dual";
    private static final Set<String> RESULTS = Set.of("output", "error", "warning");

    @TestFactory
    Stream<DynamicTest> programsDoWhatTheManualSays(@TempDir Path scratch) throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Programs.ROOT.resolve("README.md")));
        try (Stream<Path> files = Files.list(Programs.ROOT.resolve("docs"))) {
            files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            Path folder = Files.createDirectory(scratch.resolve(page.getFileName()));
            List<Fence> fences = Fence.in(page);
            for (int i = 0; i < fences.size(); i++) {
                Fence program = fences.get(i);
                if (program.kind().equals("dual")) {
                    List<Fence> results = fences.stream()
                            .skip(i + 1)
                            .takeWhile(fence -> RESULTS.contains(fence.kind()))
                            .toList();
                    tests.add(dynamicTest(
                            page.getFileName() + ":" + program.line(), () -> test(program, results, folder)));
                } else if (program.kind().equals("console")) {
                    tests.add(dynamicTest(page.getFileName() + ":" + program.line(), () -> new ConsoleSession(folder)
                            .replay(program.text())));
                }
            }
        }
        return tests.stream();
    }

    private static void test(Fence program, List<Fence> results, Path folder) throws IOException {
        for (String name : program.words()) {
            Files.writeString(folder.resolve(name), program.text());
        }
        Files.writeString(folder.resolve(EXAMPLE), program.text());
        if (results.stream().noneMatch(result -> Set.of("error", "warning").contains(result.kind()))) {
            assertEquals(new Cli(0, "", ""), withoutOutput(dual(folder, "check", List.of())));
        }
        for (Fence result : results) {
            if (result.kind().equals("output")) {
                assertEquals(result.text(), dual(folder, "run", result.words()).out());
            } else {
                assertReported(result, dual(folder, "check", result.words()));
            }
        }
    }

    private static Cli withoutOutput(Cli result) {
        return new Cli(result.status(), "", result.err());
    }

    private static void assertReported(Fence expected, Cli check) {
        assertEquals(expected.kind().equals("error") ? 1 : 0, check.status(), check.err());
        Iterator<String> reported = check.err().lines().iterator();
        for (String line : expected.text().lines().map(String::stripTrailing).toList()) {
            do {
                assertTrue(reported.hasNext(), () -> "missing: " + line + "\nin:\n" + check.err());
            } while (!reported.next().startsWith(line));
        }
    }

    /** Runs a command on the example as if from its folder. */
    private static Cli dual(Path folder, String command, List<String> arguments) {
        return new ConsoleSession(folder).dual(Lists.concat(List.of(command, EXAMPLE), arguments), "");
    }
}

package org.dual.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dual.lang.ui.assembly.Installation;
import org.junit.jupiter.api.DynamicTest;

/**
 * One start of a workbench, in which the probe runs scenarios.
 *
 * @param verdicts for each scenario, its failure, or nothing if it passed
 * @param log Eclipse's own
 */
record WorkbenchRun(int status, Map<String, String> verdicts, String log, String console) {
    private static final int MINUTES_ALLOWED = 20;

    /** Scenarios are named by their class in the probe's package, with {@code #method} for a single one. */
    static WorkbenchRun of(Installation eclipse, Screen screen, Path work, String scenarios)
            throws IOException, InterruptedException {
        eclipse.add(ProbeBundle.pack(work));
        Path workspace = work.resolve("work space");
        Path report = Files.createFile(work.resolve("verdicts.properties"));
        Path console = work.resolve("console.txt");
        ProcessBuilder builder = eclipse.workbench(
                workspace,
                List.of(
                        "-Ddual.examples=true",
                        "-Ddual.probe.scenarios=" + scenarios,
                        "-Ddual.probe.report=" + report,
                        // Dual files and consoles must be UTF-8 even so.
                        "-Dfile.encoding=ISO-8859-1"));
        builder.environment().putAll(screen.environment());
        builder.environment().put("XDG_CACHE_HOME", work.resolve("cache").toString());
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(console.toFile())
                .start();
        if (!process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        Properties found = new Properties();
        try (InputStream in = Files.newInputStream(report)) {
            found.load(in);
        }
        Map<String, String> verdicts = new TreeMap<>();
        found.stringPropertyNames().forEach(name -> verdicts.put(name, found.getProperty(name)));
        return new WorkbenchRun(process.waitFor(), verdicts, read(workspace.resolve(".metadata/.log")), read(console));
    }

    /** A test for each scenario, and for the run as a whole. */
    Stream<DynamicTest> tests() {
        return Stream.concat(
                verdicts.entrySet().stream()
                        .map(verdict -> dynamicTest(
                                verdict.getKey(),
                                () -> assertTrue(
                                        verdict.getValue().isEmpty(), verdict.getKey() + ": " + verdict.getValue()))),
                Stream.of(
                        dynamicTest(
                                "the workbench runs its scenarios and exits",
                                () -> assertTrue(status == 0 && !verdicts.isEmpty(), console + log)),
                        dynamicTest("the log has no error", () -> assertEquals(List.of(), loggedErrors()))));
    }

    /** Repeats the workbench's lines of output that start with a text. */
    void print(String start) {
        console.lines().filter(line -> line.startsWith(start)).forEach(System.out::println);
    }

    List<String> loggedErrors() {
        return Stream.of(log.split("(?m)^(?=!ENTRY )"))
                .filter(entry -> entry.matches("(?s)!ENTRY \\S+ 4 .*"))
                .toList();
    }

    private static String read(Path file) throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    }
}

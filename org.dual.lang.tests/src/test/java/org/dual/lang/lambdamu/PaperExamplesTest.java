package org.dual.lang.lambdamu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the commands in the comments of examples/paper. After {@code // $ dual …} come the lines of its output, each
 * as {@code // > line}, parts of its messages, each as {@code // ! part}, and any {@code // (exit status N)}.
 */
class PaperExamplesTest {
    private static final Path FOLDER = Programs.ROOT.resolve("examples/paper");
    private static final String PROMPT = "// $ dual ";

    @TestFactory
    Stream<DynamicTest> everyCommandDoesWhatItsCommentSays() {
        return Programs.under(FOLDER).stream().flatMap(PaperExamplesTest::sessions);
    }

    @Test
    void theGuideLinksEveryExample() {
        String guide = Programs.read(Programs.ROOT.resolve("docs/paper.md"));
        List<String> unlinked = Programs.under(FOLDER).stream()
                .map(file -> FOLDER.relativize(file).toString().replace(File.separatorChar, '/'))
                .filter(name -> !guide.contains("(../examples/paper/" + name + ")"))
                .toList();
        assertEquals(List.of(), unlinked);
    }

    private static Stream<DynamicTest> sessions(Path file) {
        String[] parts = Programs.read(file).split(java.util.regex.Pattern.quote(PROMPT));
        assertTrue(parts.length > 1, file + " shows no command");
        return Arrays.stream(parts)
                .skip(1)
                .map(part -> part.lines().toList())
                .map(lines -> dynamicTest(lines.get(0), () -> replay(file, lines)));
    }

    private static void replay(Path file, List<String> lines) {
        Cli result = Cli.run(Arrays.stream(lines.get(0).split(" "))
                .map(word -> word.equals(file.getFileName().toString()) ? file : word)
                .toArray());
        List<String> status = after("// (exit status ", lines);
        assertEquals(status.isEmpty() ? "0)" : status.get(0), result.status() + ")", result.err());
        assertEquals(
                after("// >", lines),
                result.out().lines().map(line -> (" " + line).stripTrailing()).toList());
        List<String> messages = after("// ! ", lines);
        messages.forEach(part -> assertTrue(result.err().contains(part), result.err()));
        if (messages.isEmpty() && status.isEmpty()) {
            assertEquals("", result.err());
        }
    }

    private static List<String> after(String prefix, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }
}

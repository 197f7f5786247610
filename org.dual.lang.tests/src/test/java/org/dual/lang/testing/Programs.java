package org.dual.lang.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileText;
import org.dual.lang.source.Source;

/** Programs for tests, from text or from folders. */
public final class Programs {
    /** The root of the project. Tests run in their module's folder. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Programs() {}

    public static Analysis check(String text) {
        return new Workspace().load(Path.of("example.dual"), text);
    }

    /** Checks a text that must have no errors. */
    public static Analysis valid(String text) {
        Analysis analysis = check(text);
        assertFalse(analysis.hasErrors(), () -> rendered(analysis) + "in\n" + text);
        return analysis;
    }

    public static String rendered(Analysis analysis) {
        return analysis.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining());
    }

    /** The programs of one conformance folder, such as {@code run}. */
    public static List<Path> conformance(String folder) {
        return under(ROOT.resolve("org.dual.lang.tests/conformance").resolve(folder));
    }

    /** The conformance programs in System CD that have a known run. */
    public static List<Path> runnable() {
        return Stream.of("run", "random", "direct")
                .flatMap(folder -> conformance(folder).stream())
                .toList();
    }

    public static List<Path> under(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".dual"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        return FileText.read(file).text();
    }

    /** The text of the {@code .out} file beside a program, if there is one. */
    public static Optional<String> expectedOutput(Path program) {
        Path file = program.resolveSibling(program.getFileName().toString().replace(".dual", ".out"));
        return Files.exists(file) ? Optional.of(read(file)) : Optional.empty();
    }

    /** The status that an {@code // exit:} comment gives, or 0. Status 4 is for {@code --fuel 100000}. */
    public static int expectedStatus(Path program) {
        Matcher comment = java.util.regex.Pattern.compile("// exit: *([0-9])").matcher(read(program));
        return comment.find() ? Integer.parseInt(comment.group(1)) : 0;
    }

    /** The line marked {@code // error}. */
    public static int markedLine(Path program) {
        String text = read(program);
        return new Source("", text).line(text.indexOf("// error"));
    }
}

package org.dual.lang.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.cli.Exit;
import org.dual.lang.steps.Examples;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
    private static final String PROGRAM =
            """
            data Pair (X : +) : need { Pair(X, out Int) }
            def first_α(p: Pair Int, out κ: Int) = <p || case { Pair(n, _) => <n || κ> }>
            """;

    @TempDir
    Path folder;

    /** The body of what {@code dual latex} writes, without the macros for fonts and spaces. */
    private String typeset(Object... words) {
        List<Object> arguments = Lists.concat(List.of("latex", Examples.file(folder, PROGRAM)), List.of(words));
        String document = Cli.output(arguments.toArray());
        assertTrue(StandardCharsets.US_ASCII.newEncoder().canEncode(document), document);
        return document.substring(document.indexOf("\\begin{document}"))
                .replaceAll("\\\\(dual(space|name|constant|keyword|line\\{\\d+)|penalty\\d+)|[{}\\s]", "");
    }

    @Test
    void writesAConstructorsTypeAsASequent() {
        String body = typeset("Pair");
        assertTrue(body.contains("Pair:(X\\vdashPairX\\midInt)"), body);
        assertFalse(body.contains("first"));
    }

    @Test
    void derivesADefinitionsType() {
        String body = typeset("first_α", "--derivation");
        assertTrue(body.contains("deffirst\\_$\\alpha$("), body);
        List<String> rules = Arrays.stream(body.split("\\\\dualinfer"))
                .skip(1)
                .map(rest -> rest.replaceFirst("^(?:\\\\mathit)?(Cut|V[RL]|PairL).*", "$1"))
                .toList();
        assertEquals(List.of("Cut", "VR", "PairL", "Cut", "VR", "VL"), rules);
    }

    @Test
    void refusesANameThatItCannotTypeset() {
        Path file = Examples.file(folder, PROGRAM);
        assertEquals(
                new Cli(Exit.USAGE, "", "dual: there is no declaration `Pairs`; did you mean `Pair`?\n"),
                Cli.run("latex", file, "Pairs"));
        assertEquals(Exit.USAGE, Cli.run("latex", file, "Pair", "--derivation").status());
    }

    @ParameterizedTest
    @CsvSource({"html, 5000", "latex, 200"})
    void cutsAnEndlessTraceWithANote(String format, int steps) {
        Cli trace = Cli.run("trace", "--format", format, Examples.conformance("run/omega"));
        assertTrue(trace.out().contains("The trace is cut here, after " + steps + " steps."));
        assertEquals("dual: the trace is cut after step " + steps + "\n", trace.err());
    }

    @Test
    void keepsUsersTextOutOfThePagesMarkup() {
        Path file = Examples.file(folder, "def main(out k: String) = print(\"</script><u>\"); <\"<!--\" || k> // <u>");
        String page = Cli.output("trace", "--format", "html", file);
        assertTrue(page.contains("&lt;/script&gt;&lt;u&gt;"));
        assertFalse(page.contains("<u>") || page.contains("<!--") || page.contains("http:") || page.contains("https:"));
    }
}

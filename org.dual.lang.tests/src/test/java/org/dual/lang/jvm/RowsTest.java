package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.runtime.LiteralText;
import org.dual.lang.runtime.rows.Effect;
import org.dual.lang.testing.Programs;
import org.dual.lang.transform.Focus;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row, on the cases of {@code primitives/rows.txt}. */
class RowsTest {
    private static final List<String> CASES =
            Programs.read(Path.of("primitives/rows.txt")).lines().skip(1).toList();

    private static List<String> words(String line) {
        return List.of(line.substring(0, line.indexOf(" => ")).split(" \\| ", -1));
    }

    @Test
    void everyRowHasACase() {
        assertEquals(
                Builtin.all().stream().map(Builtin::name).toList(),
                List.copyOf(new TreeSet<>(Lists.map(CASES, line -> words(line).get(0)))));
    }

    @Test
    void everyRowThatCanFailSaysSo() {
        for (Builtin row : Builtin.all()) {
            if (row.effect() != Effect.STATE) {
                assertEquals(row.effect() == Effect.FAILURE || row.effect() == Effect.END, row.canFail(), row.name());
            }
        }
    }

    /** Once on literals, which the compiler folds, and once on inputs that it cannot know. */
    @TestFactory
    Stream<DynamicTest> bothEnginesGiveEachResult() {
        return CASES.stream()
                .map(line -> dynamicTest(line, () -> {
                    Program program =
                            Focus.of(Programs.valid(source(words(line))).program());
                    for (String entry : List.of("plain", "hidden")) {
                        Invocation run = Entries.invoke(program, entry, List.of(), OptionalLong.empty());
                        Transcript transcript = Transcript.agreed(run, () -> line);
                        String ending = transcript.ending().startsWith("k = ")
                                ? transcript.ending().substring(4)
                                : "! " + transcript.ending();
                        assertEquals(
                                line.substring(line.indexOf(" => ") + 4),
                                String.join(" / ", Lists.append(transcript.lines(), ending)));
                    }
                }));
    }

    private static String source(List<String> words) {
        Builtin row = Builtin.named(words.get(0)).orElseThrow();
        List<String> inputs = words.subList(1, words.size());
        String result = row.result()
                .map(type -> type.toString().replaceAll("\\bA\\b", "Int"))
                .orElse("1");
        Function<List<String>, String> body = arguments -> "(out k: " + result + ") = row("
                + String.join(", ", row.result().isPresent() ? Lists.append(arguments, "k") : arguments) + ")\n";
        return "import \"std:array\"\n"
                + Printer.signature(row.signature()).replaceFirst("def \\w+", "def row") + " = primitive \""
                + row.name() + "\"\n"
                + "def plain" + body.apply(inputs)
                + "def hidden" + body.apply(Lists.map(inputs, input -> "read(ref(" + input + "))"));
    }

    @ParameterizedTest
    @CsvSource({
        "1e-4, 0.0001",
        "9.9e-5, 9.9e-5",
        "9999999999999998, 9999999999999998.0",
        "1e16, 1.0e16",
        "100, 100.0",
        "2e23, 2.0e23",
        "1e23, 1.0e23",
        "4.9e-324, 5.0e-324",
        "0x1p-44, 5.684341886080802e-14",
        "1.7976931348623157e308, 1.7976931348623157e308",
        "-2.82879384806159e17, -2.82879384806159e17"
    })
    void aFloatIsWrittenInTheFewestDigits(String number, String text) {
        assertEquals(text, LiteralText.write(Double.parseDouble(number)));
    }

    @Test
    void everyFloatReadsBack() {
        new Random(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(number -> assertEquals(number, LiteralText.readFloat(LiteralText.write(number))));
    }
}

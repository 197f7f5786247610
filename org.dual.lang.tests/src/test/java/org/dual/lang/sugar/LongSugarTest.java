package org.dual.lang.sugar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Long forms run, and twice the source gives about twice the code. */
class LongSugarTest {
    private static final String LISTS =
            """
            data List : + { Nil, Cons(Int, List) }
            def sum(xs: List, total: Int): Int = case xs { [] => total, Cons(x, rest) => sum(rest, total + x) }
            """;

    @TempDir
    Path folder;

    @Test
    void aListOfTenThousandElements() throws IOException {
        holds(10_000, 49_995_000, size -> "sum([" + joined(size, i -> i + ", ") + "], 0)");
    }

    @Test
    void aThousandElseIfs() throws IOException {
        holds(1000, 1998, size -> joined(size, i -> "if n == " + i + " then n + " + i + " else\n") + "0");
    }

    @Test
    void twoHundredGuardedBranches() throws IOException {
        List<String> branches = List.of(
                "(Cons(x, _), m) if x + m == %d => x,", "(_, %d) if n < 0 => 1,", "([a], _) if a == %d => a * 2,");
        holds(
                200,
                394,
                size -> "case ([197], n) {"
                        + joined(size, i -> branches.get(i % 3).formatted(i) + "\n") + "_ => 0 }");
    }

    private void holds(int size, long result, IntFunction<String> body) throws IOException {
        Path whole = write("whole.dual", body.apply(size));
        for (String engine : List.of("fast", "steps")) {
            assertEquals("result = " + result + "\n", Cli.output("run", "--engine", engine, whole, 999));
        }
        int half = codeSize(write("half.dual", body.apply(size / 2)));
        assertTrue(codeSize(whole) < 2.3 * half);
    }

    private static int codeSize(Path program) {
        return Cli.output("core", program).replaceAll("\\s|[0-9]", "").length();
    }

    private Path write(String name, String body) throws IOException {
        return Files.writeString(folder.resolve(name), LISTS + "def main(n: Int): Int = " + body);
    }

    private static String joined(int size, IntFunction<String> part) {
        return IntStream.range(0, size).mapToObj(part).collect(Collectors.joining());
    }
}

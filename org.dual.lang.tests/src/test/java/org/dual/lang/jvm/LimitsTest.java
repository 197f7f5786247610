package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.run.Invocation;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;

/** Programs that are larger, deeper or wider than anything that the JVM allows of a method. */
class LimitsTest {
    private static String repeat(int count, IntFunction<String> part, String separator) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    private static void assertAnswer(String expected, String text) {
        assertEquals(expected, Transcript.of(text).ending());
    }

    /** A definition that the compiler cannot see through. */
    private static final String OPAQUE = "def id(n: Int, out k: Int) = if n < 0 then id(n + 1, k) else <n || k>\n";

    @Test
    void thousandsOfLetsAreAllLiveAtOnce() {
        assertAnswer(
                "k = 12497500",
                OPAQUE + "def main(out k: Int) = " + repeat(5000, i -> "let x" + i + " = id(" + i + ") in", "\n") + "<"
                        + repeat(5000, i -> "x" + i, " + ") + " || k>");
    }

    @Test
    void spilledThunksAreReplayed() {
        Transcript.agreed("data Lazy : need { Lazy(Int) } data Step : need { Step(Int, out Step) }\n"
                + "def get(x: Lazy, out k: Int) = <x || case { Lazy(n) => <n || k> }>\n"
                + "def main(out k: Int) = let p = mu a. <Step(1, a) || a> in "
                + repeat(150, i -> "let x" + i + " = mu a. print(\"" + i + "\"); <Lazy(" + i + ") || a> in", "\n")
                + "<p || case { Step(n, again) => let sum = " + repeat(150, i -> "get(x" + i + ")", " + ")
                + " in if n < 3 then <Step(n + 1, again) || again> else <sum || k> }>");
    }

    @Test
    void deepConstructorIsBuiltAndWritten() {
        String list = repeat(5000, i -> "Cons(" + i + ", ", "") + "Nil" + ")".repeat(5000);
        assertAnswer(
                "k = " + list, "data List : + { Nil, Cons(Int, List) } def main(out k: List) = <" + list + " || k>");
    }

    @Test
    void wideConstructorsAndCallsKeepTheirOrder() {
        String names = repeat(300, i -> "x" + i, ", ");
        String numbers = repeat(300, String::valueOf, ", ");
        assertAnswer(
                "k = Wide(" + repeat(300, i -> String.valueOf(299 - i), ", ") + ")",
                "data Wide : + { Wide(" + repeat(300, i -> "Int", ", ") + ") }\n"
                        + "def make(" + repeat(300, i -> "x" + i + ": Int", ", ") + "): Wide = Wide(" + names + ")\n"
                        + "def main(out k: Wide) = <make(" + numbers + ") || case { Wide(" + names + ") => make("
                        + repeat(300, i -> "x" + (299 - i), ", ") + ", k) }>");
    }

    @Test
    void matchWithThousandsOfBranches() {
        assertAnswer(
                "k = 1999",
                OPAQUE + "data E : + { " + repeat(2000, i -> "C" + i, ", ") + " }\n"
                        + "def pick(n: Int, out k: E) = "
                        + repeat(2000, i -> "if n == " + i + " then <C" + i + " || k> else", "\n")
                        + " <C0 || k>\n"
                        + "def main(out k: Int) = <pick(id(1999)) || case { "
                        + repeat(2000, i -> "C" + i + " => <" + i + " || k>", ",\n") + " }>");
    }

    @Test
    void loopThatIsOneWideMatchGoesBetweenItsParts() {
        String text = "data Op : + { " + repeat(120, i -> "Op" + i, ", ") + " }\n"
                + "def op(n: Int): Op = " + repeat(120, i -> "if n % 120 == " + i + " then Op" + i + " else", "\n")
                + " Op0\n"
                + "def run(o: Op, n: Int, a: Int): Int = case o { "
                + repeat(
                        120,
                        i -> "Op" + i + " => if n == 0 then a else run(op(a), n - 1, (a * " + (i + 2) + " + n) % 1009)",
                        ",\n")
                + " }\ndef main: Int = run(Op0, STEPS, 1)";
        Transcript.agreed(text.replace("STEPS", "100"));
        long total = 1;
        long op = 0;
        for (long n = 3_000_000; n > 0; n--) {
            long next = (total * (op + 2) + n) % 1009;
            op = total % 120;
            total = next;
        }
        assertAnswer("result = " + total, text.replace("STEPS", "3000000"));
    }

    @Test
    void longStringsAndOddNames() {
        String text = "é∀".repeat(70_000);
        String name = "ω'" + "x".repeat(70_000);
        Transcript run =
                Transcript.of("data Ω' : + { Ω'(String) } def " + name + "(n: Int, out k: Ω') = if n == 0 then <Ω'(\""
                        + text + "\") || k> else " + name + "(n - 1, k) def main(out κ₁: Ω') = " + name + "(2, κ₁)");
        assertEquals("κ₁ = Ω'(\"" + text + "\")", run.ending());
    }

    @Test
    void interruptionStopsALoop() {
        Invocation loop = Transcript.invocation(
                Programs.valid("def spin = spin def main = print(\"go\"); spin"), OptionalLong.empty(), false);
        Thread caller = Thread.currentThread();
        assertThrows(CancellationException.class, () -> new FastEngine().run(loop, line -> caller.interrupt()));
        assertTrue(Thread.interrupted());
    }
}

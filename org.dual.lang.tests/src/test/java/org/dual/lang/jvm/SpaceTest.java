package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must fit in memory, each in a JVM of its own. */
class SpaceTest {
    private static final List<String> SMALL_HEAP = List.of("-Xmx256m");

    private static final String STREAM =
            """
            data Stream : need { Cons(Int, Stream) }
            def from(n: Int): Stream = Cons(n, from(n + 1))
            def nth(s: Stream, i: Int, out k: Int) =
              <s || case { Cons(x, rest) => if i == 0 then <x || k> else nth(rest, i - 1, k) }>
            """;

    @TempDir
    Path folder;

    private void assertAnswer(long expected, List<String> javaOptions, String text) throws Exception {
        assertEquals(
                new Cli(0, "k = " + expected + "\n", ""),
                BuiltJar.of(folder, text).run(javaOptions));
    }

    @Test
    void mutualTailCallsTakeNoSpace() throws Exception {
        assertAnswer(
                1,
                SMALL_HEAP,
                """
                def even(n: Int, out k: Int) = if n == 0 then <1 || k> else odd(n - 1, k)
                def odd(n: Int, out k: Int) = if n == 0 then <0 || k> else even(n - 1, k)
                def main(out k: Int) = even(1000000000, k)
                """);
    }

    @Test
    void tailCallsThroughClosuresTakeNoSpace() throws Exception {
        assertAnswer(
                8,
                SMALL_HEAP,
                """
                codata Loop : - { Go(Int, Loop, out Int) }
                def loop: Loop = cocase { Go(n, self, k) => if n == 0 then <7 || k> else <self || Go(n - 1, self, k)> }
                def main(out k: Int) = <1 + (mu r. <loop || Go(200000000, loop, r)>) || k>
                """);
    }

    @Test
    void loopThatReplacesItsHandlerTakesNoSpace() throws Exception {
        assertAnswer(
                1,
                SMALL_HEAP,
                """
                def loop(n: Int, out handler: Int, out k: Int) =
                  if n == 0 then <0 || handler> else if n < 0 then <n || k> else loop(n - 1, mu~ x. <x + n || k>, k)
                def main(out k: Int) = loop(200000000, k, k)
                """);
    }

    @Test
    void streamIsDroppedBehindItsWalk() throws Exception {
        assertAnswer(
                200_000_001,
                SMALL_HEAP,
                STREAM + "def main(out k: Int) = let s = from(0) in <nth(s, 1) + nth(s, 200000000) || k>");
    }

    @Test
    void thunkThatReturnsTwiceKeepsNoStreamAlive() throws Exception {
        assertAnswer(
                20_000_000,
                SMALL_HEAP,
                STREAM
                        + """
                        data Step : need { Step(Int, out Step) }
                        def main(out k: Int) =
                          let p = mu a. <Step(1, a) || a> in
                          let s = from(0) in
                          <p || case { Step(n, again) =>
                            if n < 2 then <Step(n + nth(s, 1), again) || again> else nth(from(0), 20000000, k) }>
                        """);
    }

    /** Each return starts all later bindings again, and so would double their number if it made the unused ones. */
    @Test
    void thunksThatReturnTwiceInTurnDoNotDoubleTheHeap() throws Exception {
        assertAnswer(
                200,
                SMALL_HEAP,
                """
                data Step : need { Step(Int, out Step) }
                data Steps : + { Nil, Cons(Step, Steps) }
                def make(n: Int, done: Steps): Steps =
                  if n == 0 then done else make(n - 1, Cons(mu a. <Step(1, a) || a>, done))
                def use(steps: Steps, total: Int, out k: Int) = <steps || case {
                  Nil => <total || k>,
                  Cons(Step(n, again), rest) => if n < 2 then <Step(2, again) || again> else use(rest, total + n, k)
                }>
                def main(out k: Int) = <make(101, Nil) || case { Nil => <0 || k>, Cons(_, rest) => use(rest, 0, k) }>
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    foldl(\\total, x => total + digits(x), 0, range(1, 30000000)) | 228888897
                    foldl(\\total, x => total + gcd(x, 2), 0, range(1, 30000000)) | 45000000
                    residue(30000000, 7, 0) + residue(30000000, 1009, 0)           | 325
                    """)
    void lazyAccumulatorBuildsNoChainOfThunks(String expression, long expected) throws Exception {
        String text =
                """
                pragma functional
                data List (A) { Nil, Cons(A, List A) }
                def foldl(f, total, xs) = case xs { [] => total, Cons(x, rest) => foldl(f, f(total, x), rest) }
                def range(i, n) = if i > n then [] else Cons(i, range(i + 1, n))
                def digits(n) = if n < 10 then 1 else 1 + digits(n / 10)
                def gcd(a, b) = if b == 0 then a else gcd(b, a % b)
                def residue(i, m, total) = if i == 0 then total else residue(i - 1, m, (total + i) % m)
                """;
        assertEquals(
                new Cli(0, "result = " + expected + "\n", ""),
                BuiltJar.of(folder, text + "def main = " + expression, "--strategy", "need")
                        .run(SMALL_HEAP));
    }

    @Test
    void unaryNumberTakesNoSpace() throws Exception {
        assertAnswer(
                100_000_000,
                SMALL_HEAP,
                """
                data Nat : + { Z, S(Nat) }
                def nat(n: Int): Nat = if n == 0 then Z else S(nat(n - 1))
                def half(n: Nat, total: Int): Int = case n { S(S(m)) => half(m, total + 1), _ => total }
                def main(out k: Int) = half(nat(200000001), 0, k)
                """);
    }

    @Test
    void recursionGoesDeep() throws Exception {
        assertAnswer(
                5_000_000,
                List.of(),
                """
                def deep(n: Int, out k: Int) = if n == 0 then <0 || k> else <n - deep(n - 1) || k>
                def main(out k: Int) = deep(10000000, k)
                """);
    }

    @Test
    void longChainOfThunksIsForced() throws Exception {
        assertAnswer(
                3_000_000,
                List.of(),
                """
                data Lazy : need { Lazy(Int) }
                def next(x: Lazy, out k: Lazy) = <x || case { Lazy(n) => <Lazy(n + 1) || k> }>
                def chain(n: Int, x: Lazy, out k: Lazy) = if n == 0 then <x || k> else chain(n - 1, next(x), k)
                def main(out k: Int) = <chain(3000000, Lazy(0)) || case { Lazy(n) => <n || k> }>
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def f(n: Int): Int = n - f(n + 1) def main: Int = f(0)",
                "def f(n: Int): Int = 1 + f(n + 1) def main: Int = f(0)",
                "data L : + { N, C(Int, L) } def f(n: Int): L = C(n, f(n + 1)) def main: L = f(0)",
                "data L : + { N, C(Int, L) } def f(l: L) = f(C(1, l)) def main = f(N)",
                "data L : + { N, C(L) } def f(l: L) = f(C(l)) def main = f(N)"
            })
    void runawayProgramEndsInOneLine(String text) throws Exception {
        Cli run = BuiltJar.of(folder, text).run(List.of("-Xmx64m"));
        assertEquals(3, run.status());
        assertTrue(run.err().matches("dual: out of memory.*\n"), run.err());
    }
}

package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.DeepStack;
import org.dual.lang.strictness.Strictness;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No optimization changes a line or an ending. The property {@code dual.seeds} widens the search. */
class OptimizationsTest {
    private static final int SEEDS = Integer.getInteger("dual.seeds", 15);
    private static final OptionalLong FUEL = OptionalLong.of(50_000);

    /** The sizes inside the benchmarks that would be too much for the reference, and what stands for each. */
    private static final Map<String, String> SMALLER = Map.of(
            "(?<=\\()(300|1000|1001|50000|1000000)(?=[,)])", "12",
            "(?<=text\\()12|(?<=church\\()(10|6)|(?<=table\\()100", "2",
            "(?<=range\\(0, )64|(?<=i \\+ )8|(?<=n \\* )70", "4");

    private static Invocation invocation(Analysis analysis, Discipline strategy) {
        return Runs.prepare(analysis, "main", List.of(), FUEL, Optional.of(strategy), false);
    }

    static Stream<Path> benchmarks() {
        return Programs.under(Programs.ROOT.resolve("benchmarks")).stream();
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void benchmarksAgreeAtASmallSize(Path file) throws IOException {
        String text = Files.readString(file);
        for (Map.Entry<String, String> size : new TreeMap<>(SMALLER).entrySet()) {
            text = text.replaceAll(size.getKey(), size.getValue());
        }
        Analysis analysis = Programs.valid(text);
        for (boolean other : List.of(false, true)) {
            boolean functional = text.contains("pragma functional");
            Optional<Discipline> strategy = functional && other ? Optional.of(Discipline.NEED) : Optional.empty();
            Transcript.agreed(
                    Runs.prepare(analysis, "main", List.of("2"), OptionalLong.empty(), strategy, other && !functional),
                    () -> "by need, or in the core: " + other);
        }
    }

    @ParameterizedTest
    @EnumSource(Discipline.class)
    void generatedRecursionsAgree(Discipline strategy) {
        int ended = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = RecursivePrograms.text(seed);
            ended += Transcript.agreed(invocation(Programs.valid(text), strategy), () -> text)
                            .isOutOfFuel()
                    ? 0
                    : 1;
        }
        assertTrue(ended > SEEDS / 2, "only " + ended + " programs ended");
    }

    @Test
    void strictnessKeepsProgramsWellTyped() {
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = RecursivePrograms.text(seed);
            Program program = invocation(Programs.valid(text), Discipline.NEED).program();
            assertEquals(List.of(), DeepStack.call(() -> Rechecker.problems(Strictness.of(program))), text);
        }
    }

    /** With forty, the match that pops the frames is cut into several. Each frame must still be popped once. */
    @ParameterizedTest
    @ValueSource(ints = {1, 9, 40})
    void recursionWithManyKindsOfFrameAgrees(int kinds) {
        String others = IntStream.range(0, 9).mapToObj(i -> "a" + i).collect(Collectors.joining(", "));
        String typed = others.replace(",", ": Int,") + ": Int";
        String steps = IntStream.range(0, kinds)
                .mapToObj(i -> "if n %% %d == %d then mix(walk(n - 1, %s) - %d, %s) else "
                        .formatted(kinds, i, others, i, others))
                .collect(Collectors.joining());
        String text =
                """
                def mix(r: Int, %1$s): Int = if r > 1009 then mix(r - 1009, %2$s) else r + %3$s
                def walk(n: Int, %1$s): Int = if n == 0 then 0 else %4$s 0
                def main: Int = walk(1100, %5$s)
                """
                        .formatted(typed, others, others.replace(",", " +"), steps, others.replace("a", ""));
        Invocation run =
                Runs.prepare(Programs.valid(text), "main", List.of(), OptionalLong.empty(), Optional.empty(), false);
        assertFalse(Transcript.agreed(run, () -> text).ending().startsWith("internal"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // A continuation is taken from the stack, entered twice, and taken again once the run is calm.
                """
                data Again { First(Again -> 1), Second(Int) }
                def tree(n: value, at: value) =
                  if n == 0 then
                    if at % 300 != 7 then at
                    else case callcc(First) { First(k) => print(show(at)); k(Second(1)); 0, Second(m) => m }
                  else tree(n - 1, 2 * at) + tree(n - 1, 2 * at + 1)
                def main = tree(10, 0)
                """,
                // Frames go to the heap below some depth, and keep the order of effects and failures.
                """
                def down(n: value) =
                  if n == 0 then 0 else let below : value = down(n - 1) in
                  (if n % 400 == 0 then print(show(below)); 1 else 0) + (below * 3 + 1) % 1009 + 1 / (1400 - n)
                def main = print(show(down(1300))); down(1500)
                """,
                // Frames of two kinds, with fields of every type, fill more than one array.
                """
                def walk(n: value, x: value, odd: value, text: value) =
                  if n == 0 then 0
                  else if odd then
                    let below : value = walk(n - 1, x + 0.5, n % 5 == 0, "odd") in
                    (below * 7 + n + (if x > 300.0 then 1 else 2)) % 1009
                  else
                    let flag : value = n % 3 == 0 in
                    let below : value = walk(n - 1, x, flag, if flag then text else "even") in
                    (below * 3 + (if flag then 5 else 6) + (if text == "odd" then 7 else 8)) % 1013
                def main = walk(3200, 0.0, false, "")
                """,
                // A parameter that is sure to be demanded must still wait for a line or a failure before it.
                """
                def late(n, x) = if n == 0 then x else print("step"); late(n - 1, x)
                def both(x, y) = y + x
                def main = late(2, (print("argument"); 1)) + both(1 / 0, fail("second"))
                """,
                // A structure that is matched and built again may have another type, with another layout.
                """
data Result (A) { Bad(String), Good(A) }
def bind(result, f) = case result { Bad(why) => Bad(why), Good(x) => f(x) }
def pair(n: value) = if n > 9 then pair(n - 9) else if n < 0 then Bad("negative") else Good((n, \\x => x + n))
def whole(n: value) = if n > 99 then whole(n - 99) else bind(pair(n), \\(m, f) => Good(f(m)))
def main = (whole(20), whole(-1), whole(300))
""",
                // By co-need, each use of a value copies the by-need bindings that its computation made.
                """
data Box { Box(need Int) }
def open(box) = case box { Box(n) => n }
def main = let box = Box((print("filled"); 1)) in open(box) + open(box)
""",
                // Constructors that always come together are joined, though the inner ones also stand alone.
                """
                data Sum (A) (B) { Left(value A), Right(value B) }
                def make(n: value) = if n > 9 then make(n - 9) else
                  if n < 3 then Left(Right(n)) else if n < 6 then Left(Left("a")) else Right(inner(n))
                def inner(n: value) = if n > 7 then inner(n - 5) else if n < 7 then Left(n) else Right(n + 1)
                def open(s) = case s { Left(a) => a, Right(b) => 0 - b }
                def read(n: value, s) = if n > 0 then read(n - 1, s) else
                  case s { Left(Left(t)) => print(t); 0, Left(Right(m)) => m, Right(r) => open(r) + open(r) }
                def main = (read(1, make(20)), read(2, make(4)), read(3, make(7)), open(inner(30)))
                """,
                // A fold's accumulator is quiet in one copy, and prints or fails in the others, where it must wait.
                """
                data List (A) { Nil, Cons(A, List A) }
                def foldl(f, total, xs) = case xs { [] => total, Cons(x, rest) => foldl(f, f(total, x), rest) }
                def count(n: value) = if n == 0 then [] else Cons(n, count(n - 1))
                def loud(n: value) = if n == 0 then [] else print("cell"); Cons(n, loud(n - 1))
                def main =
                  print(show(foldl(\\a, x => a * 3 + x, 0, count(4))));
                  print(show(foldl(\\a, x => (print("step"); a + x), 0, loud(2))));
                  foldl(\\a, x => a / (x - 2), 9, loud(3))
                """,
                // The stages of a pipeline take turns as before, and one that is never asked never starts.
                """
                data List (A) { Nil, Cons(A, List A) }
                def from(f, n: value) = if n > 6 then [] else print(show(n)); Cons(n, from(f, f(n)))
                def map(f, xs) = case xs { [] => [], Cons(x, rest) => Cons(f(x), map(f, rest)) }
                def sum(f, n: value, xs, total: value) =
                  if n == 0 then total else case xs { [] => total, Cons(x, rest) => sum(f, n - 1, rest, f(total, x)) }
                def run(n: value) = sum(\\a, x => a + x, n, map(\\x => 12 / (5 - x), from(\\x => x + 1, n)), 0)
                def main = print(show(run(0))); print(show(run(2))); run(4)
                """,
                // Unary numbers are counts in fields, tuples and closures, and cells where they are shown.
                """
                data Nat { Z, S(value Nat) }
                data List (A) { Nil, Cons(A, List A) }
                def nat(n: value) = if n == 0 then Z else S(nat(n - 1))
                def add(a: value, b: value) = case a { Z => b, S(m) => print("add"); S(add(m, b)) }
                def split(n: value) = case n { S(S(m)) => case split(m) { (q, r) => (S(q), r) }, _ => (Z, n) }
                def int(n) = case n { Z => 0, S(m) => 1 + int(m) }
                def digits(n: value) = case n { Z => [], _ => case split(n) { (q, r) => Cons(\\x => add(r, x), digits(q)) } }
                def total(fs) = case fs { [] => S(Z), Cons(f, rest) => f(total(rest)) }
                def main = (int(total(digits(nat(5)))), S(S(Z)))
                """,
                // Jumps go straight to their arms, and one of those demands again what the path to it has demanded.
                """
                data Option (A) { None, Some(A) }
                def half(n) = if n % 2 == 0 then Some((print("half"); n / 2)) else if n > 4 then far(n) else None
                def far(n: value) = if n > 9 then far(n - 9) else Some(n)
                def walk(n: value, x, y) = if n == 0 then 0 else
                  let rest = walk(n - 1, (print("x"); n), (print("y"); n % 3)) in
                  if n > 5 && x > 7 || y == 1 then x + rest else case half(n) { None => rest + y, Some(m) => m + m + rest }
                def main = walk(9, 8, 1)
                """,
                // A division is tried early, and fails only if it is demanded. One modulus is constant, and one not.
                """
                def loop(i: value, m: value, fixed: value, total) =
                  if i == 0 then (print("done"); if m == 0 && fixed == 7 then 1 else total)
                  else loop(i - 1, m, fixed, (total * 3 + i % fixed) % m)
                def gcd(a, b) = if b == 0 then a else gcd(b, a % b)
                def share(a, b) = if b >= 0 then a / b else 0
                def main = print(show(loop(5, 11, 7, 1) + loop(3, 0, 7, 1))); share(gcd(12, 18), loop(1, 1, 7, 1))
                """,
                // A cheap thunk that would fail is not run unless it is demanded.
                """
                data List { Nil, Cons(Int, List) }
                def inverses(xs) = case xs { Nil => Nil, Cons(x, rest) => Cons(if x == 0 then fail("zero") else x, inverses(rest)) }
                def count(xs) = case xs { Nil => 0, Cons(_, rest) => 1 + count(rest) }
                def sum(xs) = case xs { Nil => 0, Cons(x, rest) => x + sum(rest) }
                def main = let xs = inverses([2, 0, 1]) in print(show(count(xs))); sum(xs)
                """
            })
    void agreesUnderEachStrategy(String text) {
        Analysis analysis = Programs.valid("pragma functional\n" + text);
        for (Discipline strategy : Discipline.values()) {
            Invocation run =
                    Runs.prepare(analysis, "main", List.of(), OptionalLong.empty(), Optional.of(strategy), false);
            assertFalse(Transcript.agreed(run, strategy::strategy).ending().startsWith("internal"));
        }
    }
}

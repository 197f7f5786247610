package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.OptionalLong;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Outcome;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in which compiled code passes control, on programs small enough for the reference to check. */
class ControlTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                // Tail calls through closures, with a result that must pass through the unwinding.
                """
                codata Loop : - { Go(Int, Loop, out Int * String) }
                def loop: Loop = cocase { Go(n, self, k) => if n == 0 then <(7, "done") || k> else <self || Go(n - 1, self, k)> }
                def main(out k: Int) = <mu r. <loop || Go(500, loop, r)> || case { (n, s) => print(s); <n + 1 || k> }>
                """,
                // An escape from below such a chain, and from inside a thunk.
                """
                data Lazy : need { Lazy(Int) }
                codata Loop : - { Go(Int, Loop, out Int) }
                def loop(out exit: Int, out it: Loop) = <cocase { Go(n, self, k) =>
                  if n == 0 then <5 || exit> else if n % 100 == 0 then <1 + (mu r. <self || Go(n - 1, self, r)>) || k>
                  else <self || Go(n - 1, self, k)> } || it>
                def get(x: Lazy, n: Int, out k: Int) = if n > 0 then get(x, n - 1, k) else <x || case { Lazy(m) => <m || k> }>
                def main(out k: Int) =
                  let x = mu a. <Lazy(mu r. <loop(k) || Go(450, loop(k), r)>) || a> in <get(x, 1) + get(x, 2) || k>
                """,
                // A result and a handler share the return address, also where they swap and in mutual recursion.
                """
                def risky(n: Int, out error: String, out k: Int) =
                  if n < 1 then <1 || k> else if n % 7 == 0 then <show(n) || error>
                  else if n % 5 == 0 then risky(n - 1, mu~ s. print(s); guarded(n - 4, k, error), k)
                  else <risky(n - 1, error) + (mu r. guarded(n - 3, r, mu~ _. <n || k>)) || k>
                def guarded(n: Int, out k: Int, out error: String) =
                  if n % 2 == 0 then risky(n, error, k) else guarded(n - 1, mu~ x. <x * 2 || k>, error)
                def each(n: Int, out k: 1) = if n == 0 then <() || k> else
                  print(mu r. show(risky(n, r), r)); each(n - 1, k)
                def main(out k: 1) = each(30, k)
                """,
                // Recursion that becomes a loop keeps the order of its effects.
                """
                data List : + { Nil, Cons(Int, List) }
                def say(n: Int, out k: Int) = print(show(n)); <n || k>
                def down(n: Int, out k: List) = if n == 0 then <Nil || k> else <Cons(say(n), down(n - 1)) || k>
                def sum(xs: List, out k: Int) = <xs || case { Nil => <1 || k>, Cons(x, r) => <sum(r) + say(x) || k> }>
                def mix(n: Int, out k: Int) =
                  if n == 0 then <2 || k> else if n % 3 == 0 then <n * mix(n - 1) || k> else <mix(n - 1) + n * n || k>
                def main(out k: List) = <Cons(sum(down(3)), Cons(mix(10), down(2))) || k>
                """,
                "def f(n: Int, out k: Int) = if n < 0 then fail(\"bottom\") else <f(n - 1) + 1 / n || k> def main: Int = f(2)",
                // Options are unboxed, and several results come back in registers.
                """
                data Option : + { None, Some(Int, Bool, String) }
                def find(n: Int, out k: Option) =
                  if n > 5 then <find(n - 5) || case { None => <Some(0, false, "z") || k>, Some(a, b, s) => <Some(a + 1, b, s) || k> }>
                  else if n % 2 == 0 then <None || k> else <Some(n, true, "odd") || k>
                def say(n: Int, out k: 1) = if n == 0 then <() || k> else <find(n) || case {
                  None => print("none"); say(n - 1, k),
                  Some(a, b, s) => if b then print(s ++ show(a)); say(n - 1, k) else print(s); say(n - 1, k) }>
                def main(out k: 1) = say(14, k)
                """,
                // A stream that is walked once needs no updates, but one that is walked twice does.
                """
                data S : need { Nil, Cons(Int, S) }
                def upTo(n: Int, out k: S) = print(show(n)); if n == 0 then <Nil || k> else <Cons(n, upTo(n - 1)) || k>
                def twice(s: S, out k: S) = <s || case { Nil => <Nil || k>, Cons(x, r) => print("*"); <Cons(2 * x, twice(r)) || k> }>
                def sum(s: S, out k: Int) = <s || case { Nil => <0 || k>, Cons(x, r) => <x + sum(r) || k> }>
                def main(out k: Int) = let s = upTo(3) in <sum(twice(s)) + sum(twice(s)) || k>
                """,
                // A thunk used once keeps its place if it makes one that a replay could tell from a later one.
                """
                data Lazy : need { Lazy(Int) } data Box : need { Box(Lazy) } data Step : need { Step(Int, out Step) }
                def get(x: Lazy, n: Int, out k: Int) = if n > 0 then get(x, n - 1, k) else <x || case { Lazy(m) => <m || k> }>
                def main(out k: Int) =
                  let box = mu a. <Box(mu b. print("inner"); <Lazy(4) || b>) || a> in
                  let p = mu a. <Step(1, a) || a> in
                  <box || case { Box(x) => <p || case { Step(n, again) =>
                    if get(x, 1) > n then <Step(n + 1, again) || again> else <n || k> }> }>
                """,
                // One replay renews a binding only after a second has begun, which must renew it too.
                """
                data Step : need { Step(Int, out Step) }
                def say(text: String, out a: Step) = print(text); <Step(1, a) || a>
                def count(step: Step): Int = case step { Step(n, _) => n }
                def both(i: Int, outer: Step, late: Step, out k: Int) = if i > 0 then print("wait"); both(i - 1, outer, late, k) else
                  <outer || case { Step(n, other) => if count(late) == n then <Step(2, other) || other> else <n || k> }>
                def main(out k: Int) =
                  let first = say("first") in
                  let second = say("second") in
                  let early = say("early") in
                  let late = say("late") in
                  let last = say("last") in
                  let outer = mu done. <second || case { Step(m, again) =>
                    if m < 2 then <Step(2, again) || again>
                    else <first || case { Step(n, back) =>
                      if n < 2 then <Step(2, done) || back> else <Step(count(early) * count(last), back) || done> }> }> in
                  both(1, outer, late, k)
                """,
                // A rank-2 function gives a number the sort of an object that is never built.
                """
                codata G : + { Get(out Int) }
                data Opt (X : +) : + { None, Some(X) }
                def main(out k: Int) =
                  let id : forall X : +. Opt X -> ToNeg (Opt X) = cocase { spec(x . unwrap(r)) => print("id"); <x || r> } in
                  <id || spec(Some(5) . unwrap(mu~ _.
                  <id || spec(None . unwrap(case { None => <0 || k>, Some(g) => <g || Get(k)> }))>))>
                """,
                "def main(a: Int, b: Int, out k: Int) = print(\"x\"); let unused = 1 + b in <a || k>",
                "def main(f: Int -> ToNeg Int, out k: Int) = <f || 1 . unwrap(k)>",
                "data D : - { D(Int, 1 * Bool) } def main(out k: D) = <D(1, ((), true)) || k>",
                "def main(x: Top, out k: Top) = <x || k>",
                "pragma untyped def main(out k: +) = <(1, 2) + 1 || k>",
                "pragma untyped def main(out k: +) = if () then <1 || k> else <2 || k>",
                """
                pragma untyped
                def pick(n: Int, out k: +) = if n == 0 then <1 || k> else if n == 1 then <(n, "s") || k> else pick(n - 2, k)
                def main(out k: +) = <(pick(4), pick(5), pick(6) + 1) || k>
                """
            })
    void agrees(String text) {
        assertNotEquals(Transcript.OUT_OF_FUEL, Transcript.agreed(text).ending());
    }

    @Test
    void failureKnowsItsPlace() {
        Analysis analysis = Programs.valid("def f(n: Int): Int =\n  10 / n\ndef main: Int = f(0)");
        Outcome outcome =
                new FastEngine().run(Transcript.invocation(analysis, OptionalLong.empty(), false), line -> {});
        Outcome.Failed failed = assertInstanceOf(Outcome.Failed.class, outcome);
        assertEquals(2, failed.origin().span().orElseThrow().line());
    }
}

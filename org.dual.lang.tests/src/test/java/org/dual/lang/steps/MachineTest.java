package org.dual.lang.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Term;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineTest {
    private static final String TYPES =
            """
            data Lazy : need { Lazy(Int) }
            codata Sink : coneed { Sink(out Int) }
            data Box : + { Box(Lazy, Int, out Int), Empty }
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            (out k: Int) = <mu a. <1 || a> || mu~ x. <x || k>> @ beta-mu beta-mu~ @ k = 1
            (x: Top, out k: Top) = <mu a. <x || a> || mu~ y. <y || k>> @ beta-mu~ beta-mu @ k = x
            (out k: Lazy) = let x = mu a. <Lazy(1) || a> in <x || k> @ beta-mu beta-mu~-need @ k = Lazy(1)
            (v: Sink, out k: Int) = let out a = mu~ x. <x || Sink(k)> in <v || a> @ beta-mu~ beta-mu-coneed @ needs v
            (out k: Int) = <Lazy(1) || case { Lazy(n) => <n || k> }> @ beta-p @ k = 1
            (out k: Int) = <cocase { Sink(r) => <1 || r> } || Sink(k)> @ beta-q @ k = 1
            (out k: Int) = add(1, 2, k) @ prim @ k = 3
            (out k: Int) = if false then <1 || k> else main(k) @ if call if call if @ ``
            (out k: Int) = if true then <1 || k> else <2 || k> @ if @ k = 1
            """)
    void firesEachRule(String definition, String rules, String result) {
        Invocation open = Examples.main(TYPES + "def main" + definition);
        List<String> fired = new ArrayList<>();
        Outcome outcome = StepEngine.watch(
                Invocation.open(open.program(), open.entry(), OptionalLong.of(5)),
                moment -> moment.step().ifPresent(step -> fired.add(step.rule().text())));
        assertEquals(rules, String.join(" ", fired));
        assertEquals(result.isEmpty() ? new Outcome.OutOfFuel() : new Outcome.Finished(result), outcome);
    }

    /** None of these takes a step: the shared rules do not fire on names, and unneeded bindings stay. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            (x: Lazy, out k: Lazy) = let y = x in let z = y in <z || k> @ k = x
            (x: Sink, out k: Sink) = let out a = k in let out b = a in <x || b> @ k = x
            (out k: Sink) = let out a = k in <cocase { Sink(r) => <1 || r> } || a> @ k = _
            (x: Lazy, out k: Int) = let y = x in <y || case { Lazy(n) => <n || k> }> @ needs x
            (out k: Int) = let y = Lazy(1) in <2 || k> @ k = 2
            (x: Int, y: Int, out k: Int) = add(x, y, k) @ needs x
            (b: Bool, out k: Int) = if b then <1 || k> else <2 || k> @ needs b
            (x: Lazy, n: Int, out j: Int, out k: Box) = <Box(x, n, j) || k> @ k = Box(_, n, _)
            (out k: Box * 1 * Int) = <(Empty, (), -1) || k> @ k = (Empty, ((), -1))
            (out k: exists X : +. X) = <pack[String]("a\\t") || k> @ k = pack("a\\t")
            """)
    void endsOnTheNameThatItNeeds(String definition, String result) {
        Snapshot first = Snapshot.first(Examples.main(TYPES + "def main" + definition));
        assertEquals(Optional.of(new Outcome.Finished(result)), first.outcome());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            <inl(()) | + | case {}> @ stuck: no rule applies to inl(()) against a case
            add(1, "2", k) @ stuck: add wants Int but got "2"
            if 1 then <1 || k> else <2 || k> @ stuck: if wants Bool but got 1
            rem(1, 0, k) @ division by zero
            fail("no") @ no
            """)
    void failsAtTheCommandToBlame(String command, String message) {
        Invocation run = Examples.main("pragma untyped\ndef main(out k: +) = print(\"first\"); " + command);
        List<String> printed = new ArrayList<>();
        Outcome.Failed failed = assertInstanceOf(Outcome.Failed.class, new StepEngine().run(run, printed::add));
        assertEquals(List.of("first"), printed);
        assertEquals(message, failed.message());
        assertEquals(command, failed.origin().span().orElseThrow().text());
    }

    @Test
    void keepsApartTwoBindingsOfOneBinder() {
        Invocation run = Examples.main(
                TYPES
                        + """
                def sum(i: Int, before: Lazy, out k: Int) =
                  let next = mu a. <before || case { Lazy(n) => <Lazy(n * 10 + i) || a> }> in
                  if i == 3 then <next || case { Lazy(n) => <n || k> }> else sum(i + 1, next, k)
                def main(out k: Int) = sum(1, Lazy(0), k)
                """);
        assertEquals(new Outcome.Finished("k = 123"), new StepEngine().run(run, line -> {}));
    }

    @Test
    void recursesDeeply() {
        Invocation run = Examples.main(
                """
                def sum(n: Int, out k: Int) = if n == 0 then <0 || k> else <n + sum(n - 1) || k>
                def main(out k: Int) = sum(20000, k)
                """);
        assertEquals(new Outcome.Finished("k = 200010000"), new StepEngine().run(run, line -> {}));
    }

    @Test
    void passesByTheRestOfALongBody() {
        String lets = IntStream.range(0, 200)
                .mapToObj(i -> "let x%d = x%d in ".formatted(i + 1, i))
                .collect(Collectors.joining());
        Snapshot first = Snapshot.first(Examples.main("def main(out k: Int) = let x0 = 1 in " + lets + "<x200 || k>"));
        Term.Mu rest = (Term.Mu) ((Command.Cut) first.state().eye()).consumer();
        assertSame(
                ((Command.Cut) rest.body()).consumer(),
                ((Command.Cut) first.next().state().eye()).consumer());
    }

    @Test
    void stopsWhenInterrupted() {
        Invocation endless = Examples.main(Examples.COUNTER);
        assertThrows(CancellationException.class, () -> new StepEngine()
                .run(endless, line -> Thread.currentThread().interrupt()));
    }
}

package org.dual.lang.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.debug.Debugger.Breakpoints;
import org.dual.lang.debug.Debugger.Stop;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.Span;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;

class DebuggerTest extends Debugging {
    private static final String FACTORIAL =
            """
            def fact(n: Int, out k: Int) =
              if n == 0
              then <1 || k>
              else <n * fact(n - 1) || k>
            def main(out k: Int) =
              let a = fact(2) in
              print(show(a));
              fact(a, k)
            """;

    @Test
    void showsTheContinuationAsFramesWithTheirOwnVariables() {
        start(FACTORIAL);
        assertEquals(Stop.BREAKPOINT, debugger.resume(at(3)));
        assertEquals("fact:3 < fact:4 < fact:4 < main:6", stack());
        assertEquals(
                List.of(
                        "n = 0; k = <continuation in fact, line 4>",
                        "n = 1; k = <continuation in fact, line 4>",
                        "n = 2; k = <continuation in main, line 6>",
                        "k = <free k>"),
                Lists.map(debugger.frames(100), frame -> shown(frame.variables())));
        assertEquals("Int", variables().get(0).type());
        debugger.resume(at(3));
        assertEquals("fact:3 < fact:4 < fact:4", stack());
        assertEquals(Stop.END, debugger.resume(at(3)));
        assertEquals(Optional.of(new Outcome.Finished("k = 2")), debugger.outcome());
    }

    @Test
    void aReturnIntoALineIsNoSecondArrival() {
        start(FACTORIAL);
        int stops = 0;
        while (debugger.resume(at(4)) == Stop.BREAKPOINT) {
            stops++;
        }
        assertEquals(4, stops);
    }

    @Test
    void stepsIntoOverAndOut() {
        start(FACTORIAL);
        assertEquals(
                List.of("fact:2 < main:6", "fact:4 < main:6", "fact:2 < fact:4 < main:6"),
                stacksAfter(3, debugger::stepInto));
        assertEquals(List.of("fact:4 < main:6"), stacksAfter(1, debugger::stepReturn));
        assertEquals(List.of("main:7", "main:8"), stacksAfter(2, debugger::stepOver));
        assertEquals("k = <free k>; a = 2", shown(variables()));
        assertEquals(Stop.END, debugger.stepOver(Breakpoints.NONE));
    }

    @Test
    void stepsInAnOuterFrame() {
        start(FACTORIAL);
        debugger.resume(at(3));
        debugger.stepReturn(debugger.frames(2).get(1), Breakpoints.NONE);
        assertEquals("fact:4 < main:6", stack());
        debugger.stepOver(debugger.frames(2).get(1), Breakpoints.NONE);
        assertEquals("main:7", stack());
    }

    @Test
    void stepsBackThroughTheSameLinesAndPrintsOnce() {
        start(FACTORIAL);
        List<String> forth = new ArrayList<>(List.of(stack()));
        forth.addAll(stacksAfter(13, debugger::stepInto));
        for (int i = forth.size() - 2; i >= 0; i--) {
            debugger.stepBack();
            assertEquals(forth.get(i), stack());
        }
        assertFalse(debugger.canStepBack());
        debugger.resume(Breakpoints.NONE);
        assertEquals(List.of("2"), console);
    }

    @Test
    void stopsOnEnteringADefinitionAndWhenSuspended() {
        start("def loop(n: Int) = loop(n + 1)\ndef main = loop(0)");
        Breakpoints inLoop = new Breakpoints() {
            @Override
            public boolean atLineOf(Span command) {
                return false;
            }

            @Override
            public boolean onEntering(Signature definition) {
                return definition.text().equals("loop");
            }
        };
        debugger.resume(inLoop);
        debugger.resume(inLoop);
        assertEquals("loop:1 n = 1", stack() + " " + shown(variables()));
        assertEquals(Stop.SUSPENDED, debugger.resume(span -> {
            debugger.suspend();
            return false;
        }));
    }

    @Test
    void showsASharedBindingWithoutForcingIt() {
        start(
                """
                data Stream : need { Cons(Int, Stream) }
                def from(n: Int): Stream = Cons(n, from(n + 1))
                def main(out k: Int) =
                  let s = mu a. print("forced");
                    from(1, a) in
                  let t = s in
                  <s || case { Cons(first, _) =>
                    <first || k> }>
                """);
        assertEquals(List.of("main:6", "main:7"), stacksAfter(2, debugger::stepOver));
        assertEquals("k = <free k>; s = <waiting>; t = <waiting>", shown(variables()));
        assertEquals(List.of(), console);
        debugger.resume(at(5));
        assertEquals("s in main:5 < main:7", stack());
        assertEquals(
                NamedValue.Status.RUNNING,
                debugger.frames(2).get(1).variables().get(1).status());
        debugger.resume(at(8));
        assertEquals("k = <free k>; s = Cons(1, <waiting>); t = Cons(1, <waiting>); first = 1", shown(variables()));
        NamedValue stream = variables().get(1);
        assertEquals(NamedValue.Status.COMPUTED, stream.status());
        assertEquals(
                List.of(NamedValue.Status.PLAIN, NamedValue.Status.WAITING),
                Lists.map(stream.children(), NamedValue::status));
        debugger.stepBack();
        while (!stack().equals("main:6")) {
            debugger.stepBack();
        }
        assertEquals(NamedValue.Status.WAITING, variables().get(1).status());
    }

    @Test
    void eachClauseHasItsOwnNames() {
        start(
                """
                data List : + { Nil, Cons(Int, List) }
                def main(out k: Int) =
                  <Cons(1, Cons(2, Nil)) || case {
                    Cons(only, Nil) => <only || k>,
                    Cons(first, rest) => <first + 1 || k>,
                    Nil => <0 || k>
                  }>
                """);
        debugger.resume(at(5));
        assertEquals("k = <free k>; first = 1; rest = Cons(2, Nil)", shown(variables()));
    }

    @Test
    void aClosureRunsInAFrameOfItsOwnWithWhatItCaptured() {
        start(
                """
                def adder(n: Int): ToPos (Int -> ToNeg Int) = wrap(cocase { x . unwrap(r) =>
                  <x + n || r> })
                def main(out k: Int) =
                  <adder(10) || case { wrap(f) =>
                  <f || 5 . unwrap(mu~ y. <y + 1 || k>)> }>
                """);
        debugger.resume(at(2));
        assertEquals("function in adder:2 < main:5", stack());
        assertEquals("n = 10; x = 5; r = <continuation in main, line 5>", shown(variables()));
    }

    @Test
    void knowsWhereABreakpointCanStop() {
        Analysis analysis = Programs.valid(FACTORIAL);
        assertEquals(Set.of(2, 3, 4, 6, 7, 8), Debugger.breakableLines(analysis.program(), analysis.source()));
    }

    @Test
    void showsArraysAndReadsEachLineOnce() {
        start(
                """
                import "std:array"
                import "std:io"
                def main(out k: Int) =
                  let a = make(150, 0) in
                  let line = readLine() in
                  set(a, 120, 7);
                  <0 || k>
                """);
        debugger.resume(at(7));
        assertEquals(
                "7",
                Lists.last(variables().get(1).children()).children().get(20).value());
        while (debugger.canStepBack()) {
            debugger.stepBack();
        }
        debugger.resume(at(6));
        assertEquals(
                "0",
                Lists.last(variables().get(1).children()).children().get(20).value());
        assertEquals("Some(\"one\")", variables().get(2).value());
    }
}

package org.dual.lang.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.debug.Debugger.Breakpoints;
import org.dual.lang.debug.Debugger.Stop;
import org.dual.lang.run.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionalDebuggerTest extends Debugging {
    private static final String MAP =
            """
            data List (A) { Nil, Cons(A, List A) }
            def map(f, xs) = case xs {
              [] => [],
              Cons(x, rest) => Cons(f(x), map(f, rest)) }
            def main =
              let n = 1 + 2 in
              let def add(y) =
                y + n in
              let xs = map(add, [1]) in
              print(show(xs));
              (xs == [n], xs)
            """;

    private void start(String strategy, String declarations) {
        start("pragma functional " + strategy + "\n" + declarations);
    }

    private String typed() {
        return String.join("; ", Lists.map(variables(), each -> each.name() + ": " + each.type()));
    }

    @Test
    void framesAreTheSourcesDefinitionsAndTheRunStartsInMain() {
        start("value", MAP);
        assertEquals("main:7", stack());
        assertFalse(debugger.canStepBack());
        debugger.resume(at(9));
        assertEquals("add:9 < map:5 < main:10", stack());
        assertEquals("n = 3; y = 1", shown(variables()));
        debugger.stepReturn(Breakpoints.NONE);
        assertEquals("f: Int -> Int; xs: List Int; x: Int; rest: List Int", typed());
        assertEquals("f = <function in main, line 10>; xs = [1]; x = 1; rest = []", shown(variables()));
        debugger.stepReturn(Breakpoints.NONE);
        assertEquals("main:11", stack());
        assertEquals(List.of("main:12"), stacksAfter(1, debugger::stepInto));
        assertEquals(Stop.END, debugger.stepInto(Breakpoints.NONE));
        assertEquals(Optional.of(new Outcome.Finished("result = (false, [4])")), debugger.outcome());
    }

    @ParameterizedTest
    @ValueSource(strings = {"value", "name", "need", "coneed"})
    void nothingOfTheTranslationShowsAndEveryStepCanBeUndone(String strategy) {
        start(strategy, MAP);
        List<String> forth = new ArrayList<>();
        do {
            forth.add(stack());
            for (StackFrame frame : debugger.frames(100)) {
                assertTrue(frame.span().orElseThrow().source().name().endsWith("example.dual"));
                assertTrue(
                        frame.name().matches("((function|computation by \\w+|n|xs) in )?(main|map|add)"), frame.name());
                for (NamedValue variable : frame.variables()) {
                    String text = variable.name() + ": " + variable.type() + " = " + variable.value();
                    assertTrue(
                            text.matches(
                                    "(n|x|y): Int = (\\d|<.*>)|(xs|rest): List Int = [\\[<].*|f: Int -> Int = <.*>"),
                            text);
                    assertFalse(text.matches(".*(Int|List Int) = <function.*") && !text.startsWith("f"), text);
                }
            }
        } while (debugger.stepInto(Breakpoints.NONE) != Stop.END);
        while (debugger.canStepBack()) {
            debugger.stepBack();
        }
        assertEquals(forth.get(0), stack());
        assertEquals(forth.subList(1, forth.size()), stacksAfter(forth.size() - 1, debugger::stepInto));
        assertEquals(List.of("[4]"), console);
    }

    @Test
    void aLazyListShowsAsFarAsItIsComputed() {
        start("need", MAP);
        debugger.resume(at(11));
        assertEquals("n = <waiting>; xs = <waiting>", shown(variables()));
        debugger.resume(at(9));
        assertEquals("add:9 < computation by need in map:5 < main:11", stack());
        assertEquals(
                "n = <waiting>; xs = [<running> | <waiting>]",
                shown(debugger.frames(3).get(2).variables()));
        debugger.resume(at(12));
        assertEquals("n = 3; xs = [4]", shown(variables()));
        assertEquals(NamedValue.Status.COMPUTED, variables().get(0).status());
    }

    @Test
    void aPlaceByNameIsNeverComputedAndOneByConeedIsAtOnce() {
        start("name", MAP);
        debugger.resume(at(12));
        assertEquals("n = <by name>; xs = <by name>", shown(variables()));
        start("coneed", MAP);
        debugger.resume(at(9));
        assertEquals("n = 3; y = 1", shown(variables()));
        assertEquals(List.of("map:5 < main:10"), stacksAfter(1, debugger::stepInto));
    }

    @ParameterizedTest
    @ValueSource(strings = {"value", "name", "need", "coneed"})
    void aLambdaStopsWithAllItsParameters(String strategy) {
        start(strategy, "def call(f) = f(1, 2) + 1\ndef main = call(\\a, b =>\n  a + b)");
        assertEquals(Stop.BREAKPOINT, debugger.resume(at(4)));
        assertEquals("a = 1; b = 2", shown(variables()));
        assertEquals("function in main:4 < call:2", stack());
    }

    @Test
    void aBranchThatIsReachedInSeveralWaysHasItsOwnNamesAndNoFrame() {
        start(
                "value",
                """
                data List (A) { Nil, Cons(A, List A) }
                def both(xs, ys) = case (xs, ys) {
                  (Cons(x, _), Cons(y, _)) => x + y,
                  _ => let z = 1 + 1 in
                    z * 2 }
                def main = both([1], []) + 1
                """);
        debugger.resume(at(6));
        assertEquals("both:6 < main:7", stack());
        assertEquals("xs = [1]; ys = []; z = 2", shown(variables()));
    }

    @Test
    void showingTheResultRunsWhatWasWaiting() {
        start("need", "def main =\n  (1 + 1,\n   2 + 2)");
        assertEquals(Stop.BREAKPOINT, debugger.resume(at(4)));
        assertEquals("computation by need in main:4", stack());
        assertEquals(Stop.END, debugger.stepReturn(Breakpoints.NONE));
        assertEquals(List.of(), debugger.frames(1));
        assertEquals(Stop.END, debugger.stepOver(Breakpoints.NONE));
    }

    @Test
    void aDestructorHasItsFrameAlsoWhereTheObjectIsJustBuilt() {
        start("value", "codata Box { Get(out Int) }\ndef box(n) = cocase {\n  Get = n }\ndef main = box(1)#Get + 1");
        debugger.resume(at(4));
        assertEquals("Get in box:4 < main:5", stack());
    }

    @Test
    void callccAsAFunctionHasNoFrame() {
        start("value", "def leave(k) =\n  k(1) + 1\ndef main =\n  let f = leave in\n  callcc(f) + 5");
        debugger.resume(at(3));
        assertEquals("leave:3 < main:6", stack());
        assertEquals(List.of("main:6"), stacksAfter(1, debugger::stepInto));
    }
}

package org.dual.lang.debug;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.dual.lang.calculus.Lists;
import org.dual.lang.debug.Debugger.Breakpoints;
import org.dual.lang.debug.Debugger.Stop;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.runtime.LineConsole;
import org.dual.lang.runtime.World;
import org.dual.lang.testing.Programs;

/** A debugger on a program, and what it shows as text. */
abstract class Debugging {
    final List<String> console = new ArrayList<>();
    Debugger debugger;

    void start(String text) {
        Analysis analysis = Programs.valid(text);
        World world = new World(
                new LineConsole(console::add), new ByteArrayInputStream("one\ntwo\n".getBytes(StandardCharsets.UTF_8)));
        debugger = new Debugger(
                Runs.prepare(analysis, "main", List.of(), OptionalLong.empty(), analysis.strategy(), false),
                world,
                Runs.dialects(analysis));
    }

    static Breakpoints at(Integer... lines) {
        return span ->
                span.source().name().endsWith("example.dual") && Set.of(lines).contains(span.line());
    }

    String stack() {
        return String.join(
                " < ",
                Lists.map(
                        debugger.frames(100),
                        frame -> frame.name() + ":" + frame.span().orElseThrow().line()));
    }

    static String shown(List<NamedValue> values) {
        return String.join("; ", Lists.map(values, value -> value.name() + " = " + value.value()));
    }

    List<NamedValue> variables() {
        return debugger.frames(1).get(0).variables();
    }

    List<String> stacksAfter(int moves, Function<Breakpoints, Stop> move) {
        List<String> stacks = new ArrayList<>();
        for (int i = 0; i < moves; i++) {
            move.apply(Breakpoints.NONE);
            stacks.add(stack());
        }
        return stacks;
    }
}

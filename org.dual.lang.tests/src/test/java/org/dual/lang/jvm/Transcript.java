package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Engine;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.DeepStack;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.testing.Programs;

/** What a run prints and how it ends, as far as engines must agree. */
public record Transcript(List<String> lines, String ending) {
    public static final String OUT_OF_FUEL = "out of fuel";

    private static final int MOST_FUEL_TIMES = 256;

    public boolean isOutOfFuel() {
        return ending.equals(OUT_OF_FUEL);
    }

    public static Transcript of(Engine engine, Invocation invocation) {
        List<String> lines = new ArrayList<>();
        Outcome outcome = DeepStack.call(() -> engine.run(invocation, lines::add));
        if (outcome instanceof Outcome.Finished finished) {
            return new Transcript(lines, finished.line());
        }
        if (outcome instanceof Outcome.Failed failed) {
            return new Transcript(lines, failed.message().startsWith("stuck") ? "stuck" : failed.message());
        }
        return new Transcript(lines, OUT_OF_FUEL);
    }

    public static Invocation invocation(Analysis analysis, OptionalLong fuel, boolean core) {
        return Runs.prepare(analysis, "main", List.of(), fuel, Optional.empty(), core);
    }

    /** Runs a text on the fast engine alone. */
    public static Transcript of(String text) {
        return of(new FastEngine(), invocation(Programs.valid(text), OptionalLong.empty(), false));
    }

    public static Transcript agreed(Invocation invocation, Supplier<String> source) {
        return agreed(new FastEngine(), invocation, source);
    }

    /**
     * The engine does what the reference does. They count fuel differently, so if only the reference runs out it gets
     * more, until it too must end. If both run out, their output agrees so far.
     */
    public static Transcript agreed(Engine engine, Invocation invocation, Supplier<String> source) {
        Transcript expected = of(new StepEngine(), invocation);
        Transcript actual = of(engine, invocation);
        for (int times = 4; times <= MOST_FUEL_TIMES && expected.isOutOfFuel() && !actual.isOutOfFuel(); times *= 4) {
            OptionalLong more = OptionalLong.of(invocation.fuel().orElseThrow() * times);
            expected = of(
                    new StepEngine(),
                    new Invocation(
                            invocation.program(),
                            invocation.entry(),
                            invocation.arguments(),
                            more,
                            invocation.words()));
        }
        if (expected.isOutOfFuel() && actual.isOutOfFuel()) {
            int common = Math.min(expected.lines().size(), actual.lines().size());
            assertEquals(expected.lines().subList(0, common), actual.lines().subList(0, common), source);
        } else {
            assertEquals(expected, actual, source);
        }
        return actual;
    }

    public static Transcript agreed(String text) {
        return agreed(invocation(Programs.valid(text), OptionalLong.of(1_000_000), false), () -> text);
    }
}

package org.dual.lang.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.jvm.FastEngine;
import org.dual.lang.jvm.Transcript;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.DeepStack;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.testing.Programs;

class FunctionalProperties {
    private static final OptionalLong FUEL = OptionalLong.of(30_000);

    @Property(tries = 30, seed = "14", shrinking = ShrinkingMode.OFF)
    void theTranslationIsWellTypedAndTheEnginesAgree(@ForAll long seed) {
        String text = new FunctionalGenerator(seed, true).program();
        Analysis analysis = Programs.valid(text);
        for (Discipline strategy : Discipline.values()) {
            Invocation run = invocation(analysis, Optional.of(strategy));
            assertEquals(List.of(), DeepStack.call(() -> Rechecker.problems(run.program())), text);
            Transcript.agreed(run, () -> "by " + strategy.strategy() + ":\n" + text);
        }
    }

    @Property(tries = 20, seed = "15", shrinking = ShrinkingMode.OFF)
    void aProgramWithNoEffectsHasOneResult(@ForAll long seed) {
        String text = new FunctionalGenerator(seed, false).program();
        Analysis analysis = Programs.valid(text);
        Set<Transcript> runs = new HashSet<>();
        for (Discipline strategy : Discipline.values()) {
            Invocation run =
                    Runs.prepare(analysis, "main", List.of(), OptionalLong.empty(), Optional.of(strategy), false);
            runs.add(Transcript.of(new FastEngine(), run));
        }
        assertEquals(1, runs.size(), () -> runs + " of\n" + text);
        assertTrue(runs.iterator().next().ending().startsWith("result = "), text);
    }

    @Property(tries = 30, seed = "16", shrinking = ShrinkingMode.OFF)
    void thePolarizedTextChecksAndPrintsTheSame(
            @ForAll long seed, @ForAll Discipline strategy, @ForAll boolean optimize) {
        String text = new FunctionalGenerator(seed, true).program();
        Analysis analysis = Programs.valid(text);
        Transcript expected = Transcript.of(new StepEngine(), invocation(analysis, Optional.of(strategy)));
        Analysis polarized =
                Programs.valid(Strategies.polarize(analysis, Optional.of(strategy), Shifts.GENERIC, optimize));
        Transcript actual = Transcript.of(new StepEngine(), invocation(polarized, Optional.empty()));
        Assume.that(!expected.isOutOfFuel() && !actual.isOutOfFuel());
        assertEquals(expected.lines(), actual.lines(), text);
        if (!expected.ending().startsWith("result = (")) {
            assertEquals(expected.ending(), actual.ending(), text);
        }
    }

    /** Deleting a token leaves most forms half written. */
    @Property(tries = 100, seed = "17", shrinking = ShrinkingMode.OFF)
    void aDamagedProgramHasAnErrorInItsOwnTermsOrIsWellTyped(@ForAll long seed) {
        List<String> words = new ArrayList<>(
                List.of(new FunctionalGenerator(seed, true).program().split("\\b")));
        Random random = new Random(seed);
        int at = 4 + random.nextInt(words.size() - 4);
        words.set(at, random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
        String text = String.join("", words);
        Analysis analysis = Programs.check(text).at(Optional.of(Discipline.NEED));
        if (analysis.hasErrors()) {
            String messages = Programs.rendered(analysis);
            assertFalse(
                    Pattern.compile("ToPos|FromPos|ToNeg|wrap|delay|\\bcut\\b|\\bkind\\b")
                            .matcher(messages)
                            .find(),
                    messages);
        } else {
            assertEquals(List.of(), DeepStack.call(() -> Rechecker.problems(analysis.program())), text);
            assertTrue(analysis.program().find("main").isPresent() || !text.contains("def main ="), text);
        }
    }

    private static Invocation invocation(Analysis analysis, Optional<Discipline> strategy) {
        return Runs.prepare(analysis, "main", List.of(), FUEL, strategy, false);
    }
}

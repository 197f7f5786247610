package org.dual.lang.sugar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.jvm.FastEngine;
import org.dual.lang.run.Engine;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.DeepStack;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Sentences;

class SugarProperties {
    @Property(tries = 150, seed = "13", shrinking = ShrinkingMode.OFF)
    void aProgramRunsAlikeWithSugarAndWithout(@ForAll long seed) {
        SugarGenerator.Twin twin = new SugarGenerator(seed).program();
        Analysis sweet = Programs.valid(twin.sweet());
        assertEquals(List.of(), DeepStack.call(() -> Rechecker.problems(sweet.program())), twin::sweet);
        List<String> expected = run(new StepEngine(), Programs.valid(twin.plain()), false);
        assertEquals(expected, run(new StepEngine(), sweet, false), twin::sweet);
        assertEquals(expected, run(new FastEngine(), sweet, seed % 2 == 0), twin::sweet);
    }

    /** Random texts have every form, mostly in the wrong place. */
    @Property(tries = 300, seed = "13", shrinking = ShrinkingMode.OFF)
    void whateverParsesIsCheckedOrHasAnError(@ForAll long seed) {
        String text = String.join(" ", Sentences.tokens(seed));
        Analysis analysis = Programs.check(text);
        if (!analysis.hasErrors() && analysis.frontEnd().isSystemCd()) {
            assertEquals(List.of(), Rechecker.problems(analysis.program()), text);
        }
    }

    private static List<String> run(Engine engine, Analysis analysis, boolean core) {
        List<String> lines = new ArrayList<>();
        Outcome outcome = DeepStack.call(() -> engine.run(
                Runs.prepare(analysis, "main", List.of(), OptionalLong.empty(), Optional.empty(), core), lines::add));
        lines.add(
                outcome instanceof Outcome.Finished finished ? finished.line() : ((Outcome.Failed) outcome).message());
        return lines;
    }
}

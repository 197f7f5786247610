package org.dual.lang.testing.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.DeepStack;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.transform.Focus;

/** What a run of {@code main} on the reference interpreter prints, and how it ends. */
public record Behaviour(List<String> lines, Outcome outcome) {
    public static Behaviour of(Program program, long fuel) {
        Signature main = program.find("main").orElseThrow().signature();
        List<String> lines = new ArrayList<>();
        Outcome outcome = DeepStack.call(() ->
                new StepEngine().run(Invocation.open(Focus.of(program), main, OptionalLong.of(fuel)), lines::add));
        return new Behaviour(lines, outcome);
    }

    public boolean finished() {
        return outcome instanceof Outcome.Finished;
    }
}

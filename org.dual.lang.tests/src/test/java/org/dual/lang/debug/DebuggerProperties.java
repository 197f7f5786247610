package org.dual.lang.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.driver.Runs;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.World;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.ProgramGenerator;

/** Watching a run, with every variable looked at, changes neither its output nor its steps. */
class DebuggerProperties {
    @Property(tries = 40, seed = "16")
    void generatedProgramsRunAsWithoutADebugger(@ForAll long seed) {
        assertUndisturbed(Programs.valid(ProgramGenerator.text(seed)));
    }

    @Example
    void conformanceProgramsRunAsWithoutADebugger() {
        for (Path file : Programs.conformance("run")) {
            assertUndisturbed(new Workspace().load(file));
        }
    }

    @Example
    void functionalProgramsRunAsWithoutADebugger() {
        for (Path file : Programs.conformance("functional")) {
            if (file.getParent().endsWith("reject")) {
                continue;
            }
            Analysis analysis = new Workspace().load(file);
            analysis.frontEnd()
                    .strategies()
                    .offered()
                    .forEach(strategy -> assertUndisturbed(analysis.at(Optional.of(strategy))));
        }
    }

    private static void assertUndisturbed(Analysis analysis) {
        Invocation invocation =
                Runs.prepare(analysis, "main", List.of(), OptionalLong.of(2000), analysis.strategy(), false);
        List<String> expected = new ArrayList<>();
        World plain = new World(expected::add);
        long[] steps = {0};
        Outcome outcome = StepEngine.watch(invocation, plain, moment -> {
            moment.step().ifPresent(step -> step.writeTo(plain));
            steps[0] = moment.index();
        });
        List<String> written = new ArrayList<>();
        Debugger debugger = new Debugger(invocation, new World(written::add), Runs.dialects(analysis));
        do {
            for (StackFrame frame : debugger.frames(3)) {
                frame.variables()
                        .forEach(variable -> assertFalse(variable.value().isEmpty()));
            }
        } while (debugger.stepInto(Debugger.Breakpoints.NONE) != Debugger.Stop.END);
        assertEquals(expected, written, analysis.source().text());
        assertEquals(steps[0], debugger.stepper().current().index());
        assertEquals(describe(outcome), describe(debugger.outcome().orElseThrow()));
    }

    private static String describe(Outcome outcome) {
        return outcome instanceof Outcome.Failed failed
                ? failed.message() + failed.origin().span()
                : outcome.toString();
    }
}

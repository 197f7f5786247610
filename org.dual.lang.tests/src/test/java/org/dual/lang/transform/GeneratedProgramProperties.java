package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.steps.Rule;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Behaviour;
import org.dual.lang.testing.generated.ProgramGenerator;

/** What holds of every well-typed program, tried on generated ones. */
class GeneratedProgramProperties {
    private static final int FUEL = 400;

    /** No step of a source program takes more steps than this in its encoding. */
    private static final int SLOWDOWN = 60;

    @Property(tries = 150, seed = "3453")
    void runsMakeProgressAndPreserveTypesAtEveryStep(@ForAll long seed) {
        Program program = Focus.of(ProgramGenerator.program(seed));
        assertEquals(List.of(), Rechecker.problems(program));
        Signature main = program.find("main").orElseThrow().signature();
        Outcome outcome = StepEngine.watch(
                Invocation.open(program, main, OptionalLong.of(100)),
                moment -> assertEquals(
                        List.of(), Rechecker.problems(moment.state().command(), false)));
        boolean unasked =
                outcome instanceof Outcome.Failed failed && !failed.message().matches("f\\d+|division by zero");
        assertFalse(unasked, outcome::toString);
    }

    @Property(tries = 150, seed = "4130")
    void focusingTwiceChangesNothing(@ForAll long seed) {
        Program focused = Focus.of(ProgramGenerator.program(seed));
        assertTrue(AlphaEquality.holds(focused, Focus.of(focused)));
    }

    @Property(tries = 150, seed = "2133")
    void printingThenParsingGivesTheSameProgram(@ForAll long seed) {
        Program program = ProgramGenerator.program(seed);
        String text = Printer.program(program, false);
        assertTrue(AlphaEquality.holds(program, Programs.valid(text).program()), text);
    }

    @Property(tries = 150, seed = "4203")
    void coreOutputChecksAndBehavesLikeItsSource(@ForAll long seed) {
        Program source = ProgramGenerator.program(seed);
        Program encoded = Encoder.of(source);
        assertEquals(List.of(), Rechecker.problems(encoded));
        Analysis core = Programs.valid(Printer.program(encoded, true));
        assertTrue(core.pragmas().core());
        assertEquals(List.of(), core.diagnostics());
        Behaviour expected = Behaviour.of(source, FUEL);
        Assume.that(expected.finished());
        assertEquals(expected, Behaviour.of(core.program(), FUEL * SLOWDOWN));
    }

    @Example
    void generatedRunsUseEveryRule() {
        Set<Rule> used = EnumSet.noneOf(Rule.class);
        for (long seed = 0; seed < 60; seed++) {
            Program program = Focus.of(ProgramGenerator.program(seed));
            Signature main = program.find("main").orElseThrow().signature();
            StepEngine.watch(Invocation.open(program, main, OptionalLong.of(FUEL)), moment -> moment.step()
                    .ifPresent(step -> used.add(step.rule())));
        }
        assertEquals(EnumSet.allOf(Rule.class), used);
    }
}

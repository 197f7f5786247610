package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.run.Outcome;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Behaviour;
import org.dual.lang.testing.generated.ProgramGenerator;

class DualizerProperties {
    private static final long FUEL = 5_000;

    @Property(tries = 200, seed = "2028")
    void theDualIsWellTypedAndPrintsTheSameLines(@ForAll long seed) {
        Program program = ProgramGenerator.program(seed);
        Program dual = Dualizer.of(program);
        assertEquals(List.of(), Rechecker.problems(dual));
        Behaviour expected = Behaviour.of(program, FUEL);
        Assume.that(!(expected.outcome() instanceof Outcome.OutOfFuel));
        // A built-in takes up to five steps in the dual.
        Behaviour actual = Behaviour.of(dual, 5 * FUEL);
        assertEquals(expected.lines(), actual.lines());
        assertEquals(expected.finished(), actual.finished());
    }

    @Property(tries = 30, seed = "3623")
    void thePrintedDualChecks(@ForAll long seed) {
        Program dual = Dualizer.of(ProgramGenerator.program(seed));
        Program reread = Programs.valid(Printer.program(dual, false)).program();
        assertEquals(
                Behaviour.of(dual, FUEL).lines(), Behaviour.of(reread, FUEL).lines());
    }

    @Property(tries = 200, seed = "1702")
    void dualizingTwiceGivesBackAProgramWithoutPrimitivesOrFunctions(@ForAll long seed) {
        Program program = ProgramGenerator.program(seed, new ProgramGenerator.Options(false, false, 30));
        Program back = Dualizer.of(Dualizer.of(program));
        assertTrue(AlphaEquality.holds(program, back));
        assertEquals(Printer.program(program, false), Printer.program(back, false));
    }

    @Property(tries = 100, seed = "4130")
    void dualizingCommutesWithFocusing(@ForAll long seed) {
        Program program = ProgramGenerator.program(seed, new ProgramGenerator.Options(false, true, 30));
        assertTrue(AlphaEquality.holds(Dualizer.of(Focus.of(program)), Focus.of(Dualizer.of(program))));
    }
}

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
import org.dual.lang.source.DeepStack;
import org.dual.lang.testing.generated.Behaviour;
import org.dual.lang.testing.generated.ProgramGenerator;

class SimplifierProperties {
    @Property(tries = 200, seed = "5")
    void aSimplifiedProgramIsWellTypedAndKeepsItsOutput(@ForAll long seed) {
        Program source = ProgramGenerator.program(seed);
        Behaviour expected = Behaviour.of(source, 20_000);
        Assume.that(expected.finished());
        Program simplified = DeepStack.call(() -> Simplifier.of(source));
        assertEquals(List.of(), Rechecker.problems(simplified));
        assertTrue(AlphaEquality.holds(simplified, Focus.of(simplified)));
        assertEquals(expected, Behaviour.of(simplified, 200_000));
    }
}

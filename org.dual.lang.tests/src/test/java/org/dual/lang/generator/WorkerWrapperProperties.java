package org.dual.lang.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Behaviour;
import org.dual.lang.testing.generated.ProgramGenerator;

class WorkerWrapperProperties {
    @Property(tries = 40, seed = "5")
    void splittingEveryDefinitionKeepsTheOutput(@ForAll long seed, @ForAll boolean light) {
        Program program = ProgramGenerator.program(seed);
        Behaviour expected = Behaviour.of(program, 20_000);
        Assume.that(expected.finished() && program.definitions().size() > 1);
        Analysis analysis = Programs.valid(Printer.program(program, false));
        for (Definition definition : Lists.withoutLast(program.definitions())) {
            analysis = Programs.valid(
                    WorkerWrapper.of(analysis, definition.signature().text(), light));
        }
        assertEquals(expected, Behaviour.of(analysis.program(), 400_000));
    }
}

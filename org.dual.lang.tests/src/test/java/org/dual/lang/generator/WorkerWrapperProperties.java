package org.dual.lang.generator;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import static org.junit.jupiter.api.Assertions.assertEquals;

class WorkerWrapperProperties {
    @Property(tries = 40, seed = "5")
    void splittingEveryDefinitionKeepsTheOutput(@ForAll long seed, @ForAll boolean light) {
        Program program = ProgramGenerator.program(seed);
        Behaviour expected = Behaviour.of(program, 20_000);
        Assume.that(expected.finished() && program.definitions().size() > 1);
        Analysis analysis = Programs.valid(Printer.program(program, false));
        for (Definition definition : Lists.withoutLast(program.definitions())) {
            analysis = Programs.valid(WorkerWrapper.of(analysis, definition.signature().text(), light));
        }
        assertEquals(expected, Behaviour.of(analysis.program(), 400_000));
    }
}

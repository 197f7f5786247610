package org.dual.lang.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Values;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.Origin;
import org.dual.lang.testing.generated.ProgramGenerator;
import org.dual.lang.transform.Focus;

/** The paper's closure lemmas: putting a covalue for the output of {@code main} keeps types, values and steps. */
class SubstitutionClosureProperties {
    @Property(tries = 60, seed = "6977")
    void substitutionCommutesWithEveryStep(@ForAll long seed) {
        Program program = Focus.of(ProgramGenerator.program(seed));
        Invocation invocation = Entries.invoke(program, "main", List.of(), OptionalLong.of(40));
        Name output = invocation.entry().parameters().get(0);
        Term covalue = forwarding(output);
        Reduction machine = new Reduction(program);
        StepEngine.watch(invocation, snapshot -> snapshot.step().ifPresent(step -> {
            Command before = Substitution.of(output, covalue, snapshot.state().command());
            assertEquals(List.of(), Rechecker.problems(before, false));
            assertTrue(AlphaEquality.holds(before, Focus.of(before)), "(co)values stay so");
            Transition.Step same = assertInstanceOf(
                    Transition.Step.class, machine.next(State.of(HeapContext.EMPTY, before, Store.EMPTY)));
            Command after = Substitution.of(output, covalue, step.next().command());
            assertTrue(AlphaEquality.holds(after, same.next().command()), () -> Printer.command(before));
        }));
    }

    /** A covalue that is no name, where the discipline has one for every type, and otherwise another name. */
    private static Term forwarding(Name output) {
        Name other = output.retyped(output.type());
        Name input = Name.fresh(Side.PRODUCER, output.type());
        Term forward = new Term.Mu(input, new Command.Cut(input, other, Origin.NONE));
        return Values.isSubstitutable(forward) ? forward : other;
    }
}

package org.dual.lang.lambdamu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.jvm.FastEngine;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.steps.Transition;
import org.dual.lang.testing.Programs;
import org.dual.lang.transform.Focus;

class LambdaMuProperties {
    private static final long FUEL = 400;

    @Property(tries = 40, seed = "1906")
    void aPolarizedProgramHasTheResultAndTheSharingOfItsSource(@ForAll long seed, @ForAll boolean careless) {
        Analysis source = Programs.valid(LambdaMuGenerator.program(seed, careless));
        for (Discipline strategy : Discipline.values()) {
            Program focused = LambdaMu.program(source.files(), strategy);
            String expected = ending(focused, FUEL);
            for (Shifts shifts : strategy.isShared() ? List.of(Shifts.GENERIC) : List.of(Shifts.values())) {
                Polarizer.Result result = Polarizer.of(focused, strategy, shifts);
                assertEquals(List.of(), Rechecker.problems(result.program()));
                String text = result.text();
                Analysis polarized = Programs.valid(text);
                assertTrue(careless || !polarized.pragmas().untyped(), text);
                // No step of the source takes more than four in the target, or fewer than one.
                long fuel = expected.equals("OutOfFuel") ? FUEL : 4 * FUEL;
                Program target = Focus.of(polarized.program());
                assertEquals(expected, ending(target, fuel), text);
                if (!expected.equals("OutOfFuel")) {
                    assertEquals(bindings(focused, FUEL), bindings(target, fuel), text);
                }
            }
        }
    }

    @Property(tries = 100, seed = "376")
    void everyStepIsARuleOfTheStrategysCalculus(@ForAll long seed, @ForAll boolean careless) {
        Analysis source = Programs.valid(LambdaMuGenerator.program(seed, careless));
        for (Discipline strategy : Discipline.values()) {
            Program program = LambdaMu.program(source.files(), strategy);
            SubSyntax calculus = new SubSyntax(strategy);
            StepEngine.watch(invocation(program, 20), snapshot -> {
                Command before = snapshot.state().command();
                assertTrue(calculus.contains(before), () -> Printer.bare(before));
                snapshot.step().ifPresent(step -> {
                    assertTrue(substitutesValues(step, calculus), () -> Printer.bare(step.redex()));
                    assertTrue(reduces(program, before, step.next().command()), () -> Printer.bare(before));
                });
            });
        }
    }

    @Property(tries = 100, seed = "1640")
    void checkWarnsExactlyOutsideTheSubSyntax(@ForAll long seed) {
        Analysis source = Programs.valid(LambdaMuGenerator.program(seed, false));
        Collection<Command> written =
                LambdaMu.unfocused(source.files()).bodies().values();
        for (Discipline strategy : Discipline.values()) {
            boolean inside = written.stream().allMatch(new SubSyntax(strategy)::contains);
            assertEquals(
                    inside,
                    LambdaMu.warnings(source.files(), strategy).isEmpty(),
                    source.source().text());
        }
    }

    @Property(tries = 25, seed = "1704")
    void bothEnginesAgree(@ForAll long seed, @ForAll Discipline strategy) {
        Program program = LambdaMu.program(
                Programs.valid(LambdaMuGenerator.program(seed, false)).files(), strategy);
        Invocation run = invocation(program, 100_000);
        assertEquals(new StepEngine().run(run, line -> {}), new FastEngine().run(run, line -> {}));
    }

    @Example
    void generatedRunsShareWork() {
        for (Discipline strategy : List.of(Discipline.NEED, Discipline.CONEED)) {
            String demand = strategy == Discipline.NEED ? "beta-mu~-need" : "beta-mu-coneed";
            long sharing = LongStream.range(0, 40)
                    .mapToObj(seed -> LambdaMu.program(
                            Programs.valid(LambdaMuGenerator.program(seed, false))
                                    .files(),
                            strategy))
                    .filter(program -> bindings(program, FUEL).contains(demand))
                    .count();
            assertTrue(sharing >= 10, strategy + " is shared in only " + sharing + " of 40 runs");
        }
    }

    private static boolean substitutesValues(Transition.Step step, SubSyntax calculus) {
        if (!(step.redex() instanceof Command.Cut cut)) {
            return true;
        }
        boolean bindsVariable = Set.of("beta-mu~", "beta-mu~-need", "beta-p")
                .contains(step.rule().text());
        return calculus.isValue(bindsVariable ? cut.producer() : cut.consumer());
    }

    private static boolean reduces(Program program, Command before, Command after) {
        Reductions reductions = new Reductions(program);
        return IntStream.iterate(0, number -> number + 1)
                .mapToObj(number -> reductions.step(before, number))
                .takeWhile(Optional::isPresent)
                .anyMatch(step -> AlphaEquality.holds(step.get().result(), after));
    }

    private static Invocation invocation(Program program, long fuel) {
        return Entries.invoke(program, "main", List.of(), OptionalLong.of(fuel));
    }

    /** The rules of a run but for its matches. Shifts add only matches, so any other change is work no longer shared. */
    private static List<String> bindings(Program program, long fuel) {
        List<String> rules = new ArrayList<>();
        StepEngine.watch(invocation(program, fuel), snapshot -> snapshot.step()
                .ifPresent(step -> rules.add(step.rule().text())));
        rules.removeAll(Set.of("beta-p", "beta-q"));
        return rules;
    }

    /** How a run ends, without the shape of a result that is no name: the shifts are part of that. */
    private static String ending(Program program, long fuel) {
        Outcome outcome = new StepEngine().run(invocation(program, fuel), line -> {});
        return outcome instanceof Outcome.Finished finished
                ? finished.line().replaceAll("= .*\\)$", "= _")
                : outcome.getClass().getSimpleName();
    }
}

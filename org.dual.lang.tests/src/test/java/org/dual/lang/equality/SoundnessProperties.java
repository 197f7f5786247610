package org.dual.lang.equality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Origin;
import org.dual.lang.testing.generated.Behaviour;
import org.dual.lang.testing.generated.ProgramGenerator;
import org.dual.lang.transform.Focus;

/** The prover's verdicts, judged by the reference interpreter. */
class SoundnessProperties {
    private static final int CONTEXTS = 8;
    private static final int FUEL = 5000;

    @Property(tries = 200, seed = "5")
    void commandsThatAreProvedEqualBehaveAlike(@ForAll long seed) {
        Statistics.collect(DeepStack.call(() -> judge(seed)));
        Statistics.coverage(cover -> {
            cover.check("proved").percentage(share -> share > 30);
            cover.check("false").percentage(share -> share > 2);
        });
    }

    private static String judge(long seed) {
        Random random = new Random(seed);
        Program program = Focus.of(ProgramGenerator.program(seed, new ProgramGenerator.Options(true, true, 14)));
        Theory theory = new Theory(program);
        Claim.Law law = law(
                random.nextInt(3) == 0 ? Lists.last(program.definitions()).body() : live(program, theory, seed),
                random);
        boolean proved = isProved(law, theory);
        boolean differs = false;
        for (int i = 0; i < CONTEXTS; i++) {
            ClosingContext context = new ClosingContext(law.signature(), List.of(), seed + i, i);
            // These runs grow the context; what counts is what the interpreter then makes of it.
            boolean toldApart = Observation.of(law.left(), context, theory, FUEL)
                    .differsFrom(Observation.of(law.right(), context, theory, FUEL));
            Behaviour left = run(program, context.done(), context.around(law.left()));
            Behaviour right = run(program, context.done(), context.around(law.right()));
            if (toldApart) {
                assertFalse(proved, () -> show(law));
                assertNotEquals(left, right, () -> show(law));
            } else if (proved && left.finished() && right.finished()) {
                assertEquals(left, right, () -> show(law));
            }
            differs |= toldApart;
        }
        boolean changed = !AlphaEquality.holds(law.left(), law.right());
        return !changed ? "unchanged" : proved ? "proved" : differs ? "false" : "open";
    }

    private static boolean isProved(Claim.Law law, Theory theory) {
        try {
            return new Prover(theory, false).prove(law, new Work(100_000)).isPresent();
        } catch (Budget.Exceeded e) {
            return false;
        }
    }

    /** Two generated terms that talk to each other. Nearly all of that code runs, so a wrong step shows. */
    private static Command live(Program program, Theory theory, long seed) {
        DeclaredType declared =
                program.types().get(Math.floorMod(seed, program.types().size()));
        Type type = declared.applied(Types.variables(declared.parameters()));
        Name producer = Name.fresh(Side.PRODUCER, type);
        Name consumer = Name.fresh(Side.CONSUMER, type);
        Command cut = new Command.Cut(producer, consumer, Origin.NONE);
        Signature signature = new Signature("talk", declared.parameters(), List.of(producer, consumer));
        ClosingContext context = new ClosingContext(signature, List.of(), seed, 8);
        Observation.of(cut, context, theory, FUEL);
        return context.around(cut);
    }

    /** A part of a program against a mutation of it, with its free names as parameters. */
    private static Claim.Law law(Command whole, Random random) {
        List<Command> parts = new ArrayList<>();
        Walker collector = new Walker() {
            @Override
            public void command(Command command) {
                parts.add(command);
                super.command(command);
            }
        };
        collector.command(whole);
        Command left = parts.get(random.nextInt(1 + random.nextInt(parts.size())));
        Command right = left;
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            right = Mutations.of(right, random);
        }
        FreeNames free = FreeNames.of(left);
        Signature signature = new Signature("law", List.copyOf(free.typeVariables()), List.copyOf(free.names()));
        return new Claim.Law(signature, left, right);
    }

    private static Behaviour run(Program program, Name done, Command closed) {
        Definition main = new Definition(new Signature("main", List.of(), List.of(done)), closed);
        assertEquals(List.of(), Rechecker.problems(closed, false));
        return Behaviour.of(program.withDefinitions(Lists.concat(List.of(main), program.definitions())), FUEL);
    }

    private static String show(Claim.Law law) {
        return Printer.signature(law.signature()) + "\n" + Printer.command(law.left()) + "\n"
                + Printer.command(law.right());
    }
}

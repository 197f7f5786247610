package org.dual.lang.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.driver.Workspace;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.DeepStack;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Behaviour;
import org.dual.lang.testing.generated.ProgramGenerator;

/** A program printed in direct style checks, and does what it did. */
class DirectStyleProperties {
    private static String direct(Program program) {
        return DeepStack.call(
                () -> Printer.direct(program, text -> !Programs.check(text).hasErrors()));
    }

    private static void assertSameRun(Program program) {
        String annotated = DeepStack.call(() -> Printer.direct(program, text -> false));
        for (String text : new String[] {direct(program), annotated}) {
            assertEquals(run(program), run(Programs.valid(text).program()), text);
        }
    }

    private static List<String> run(Program program) {
        Behaviour run = Behaviour.of(program, 200_000);
        return Lists.append(
                run.lines(),
                run.outcome() instanceof Outcome.Failed failed
                        ? failed.message()
                        : run.outcome().toString());
    }

    @Property(tries = 60, seed = "14")
    void generatedPrograms(@ForAll long seed) {
        Program program = ProgramGenerator.program(seed);
        Assume.that(!(Behaviour.of(program, 5000).outcome() instanceof Outcome.OutOfFuel));
        assertSameRun(program);
    }

    @Example
    void conformancePrograms() {
        for (Path file : Lists.concat(Programs.conformance("run"), Programs.conformance("direct"))) {
            if (Programs.expectedStatus(file) == 0) {
                assertSameRun(new Workspace().load(file).program());
            }
        }
    }

    @Example
    void whatIsWrittenInDirectStyleComesBackAsItWas() {
        String text =
                """
                data List (X : +) : + { Nil, Cons(X, List X) }
                codata Counter : + { Add(Int, out Counter), Total(out Int) }

                def map[A : +, B : +](f: A -> ToNeg B, xs: List A): List B = case xs { [] => [], Cons(x, rest) => Cons(f(x), map(f, rest)) }

                def counter(n: Int): Counter = cocase { Add(m) = counter(n + m), Total = n }

                def sign(n: Int, b: Bool): Int = if n < 0 && !b then -n else if n == 0 || b then fail("zero") else 1

                def first(p: Int * Int): Int = let (a, _) = p in print("first"); let c = a * 2 in c

                def escape(n: Int): Int = mu k. <1 + (mu _. <n || k>) || k>

                def second(c: Counter): Int = c#Add(1)#Total

                def main: List Int = map(second, map(\\x => counter(x)#Add(2), [1, 2, 3]))
                """;
        assertEquals(
                text.replaceAll("\\s+", " "),
                direct(Programs.valid(text).program()).replaceAll("\\s+", " "));
    }
}

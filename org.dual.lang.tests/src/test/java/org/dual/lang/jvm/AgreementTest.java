package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.calculus.Program;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.run.Engine;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.Machine;
import org.dual.lang.runtime.Pending;
import org.dual.lang.runtime.World;
import org.dual.lang.source.Origin;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.ProgramGenerator;
import org.dual.lang.transform.Encoder;
import org.dual.lang.transform.Focus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fast engine against the reference interpreter. The property {@code dual.seeds} widens the search. */
class AgreementTest {
    private static final int SEEDS = Integer.getInteger("dual.seeds", 150);

    static Stream<Path> conformance() {
        return Programs.runnable().stream();
    }

    @ParameterizedTest
    @MethodSource("conformance")
    void conformanceProgramsAgreeBeforeAndAfterEncoding(Path file) {
        Analysis analysis = new Workspace().load(file);
        boolean endless = Programs.expectedStatus(file) == 4;
        for (boolean core : List.of(false, true)) {
            OptionalLong fuel = endless ? OptionalLong.of(100_000) : OptionalLong.empty();
            Transcript run = Transcript.agreed(Transcript.invocation(analysis, fuel, core), () -> "core: " + core);
            assertEquals(endless, run.ending().equals(Transcript.OUT_OF_FUEL));
        }
    }

    @Test
    void generatedProgramsAgree() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Program program = ProgramGenerator.program(seed);
            Program focused = seed % 3 == 0 ? Encoder.of(program) : Focus.of(program);
            String source = "seed " + seed;
            Transcript.agreed(Entries.invoke(focused, "main", List.of(), OptionalLong.of(20_000)), () -> source);
        }
    }

    @Test
    void earlyFailureDoesNotAgreeWithAnEndlessRun() {
        Invocation endless =
                Transcript.invocation(Programs.valid("def main = print(\"again\"); main"), OptionalLong.of(100), false);
        Engine failing = (invocation, printLine) -> new Outcome.Failed("wrong", Origin.NONE);
        assertThrows(AssertionError.class, () -> Transcript.agreed(failing, endless, () -> ""));
    }

    @Test
    void faultOfTheCompiledCodeIsOneLineThatNamesTheOtherEngine() {
        Pending faulty = new Pending() {
            @Override
            public Object run() {
                throw new VerifyError("many\nlines");
            }
        };
        Ending ending = new Machine().run(faulty, new World(text -> {}));
        assertEquals(Ending.Reason.FAILED, ending.reason());
        assertTrue(ending.getMessage().matches("internal error.*--engine steps.*"), ending.getMessage());
    }

    @Test
    void bindingsThatReturnManyTimesAgree() {
        int restarted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = SharingPrograms.text(seed);
            Invocation invocation = Transcript.invocation(Programs.valid(text), OptionalLong.of(5_000), seed % 5 == 0);
            List<String> lines = Transcript.agreed(invocation, () -> text).lines();
            restarted += Set.copyOf(lines).size() < lines.size() ? 1 : 0;
        }
        assertTrue(restarted > SEEDS / 4, "only " + restarted + " programs ran anything twice");
    }
}

package org.dual.lang.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.ProgramGenerator;
import org.dual.lang.testing.generated.Sentences;
import org.dual.lang.transform.Encoder;

class SourceFormatterProperties {
    private static final ProgramGenerator.Options SMALL = new ProgramGenerator.Options(true, true, 14);
    private static final List<String> GAPS = List.of(
            "\n",
            "\n\n\n",
            "\t ",
            " // c\n",
            "\n// c\n\n",
            " /* c */ ",
            "\n/* c */ ",
            " /* c */\n",
            " /* c\n d */ ",
            " /* c */ /* d */ // e\n");

    @Property(tries = 60, seed = "7")
    void neverChangesWhatAProgramMeans(@ForAll long seed) {
        Program program = ProgramGenerator.program(seed, SMALL);
        String unicode = RoundTrip.format(Printer.program(program, false), Notation.UNICODE);
        assertTrue(AlphaEquality.holds(program, Programs.valid(unicode).program()), unicode);
    }

    @Property(tries = 100, seed = "7")
    void keepsCommentsWhereverTheyStandAndSettlesAtOnce(@ForAll long seed) {
        checkScattered(RoundTrip.tokens(Printer.program(ProgramGenerator.program(seed, SMALL), false)), seed);
    }

    @Property(tries = 500, seed = "7")
    void knowsEveryFormOfTheGrammar(@ForAll long seed) {
        List<String> tokens = Sentences.tokens(seed);
        RoundTrip.check(String.join(" ", tokens));
        checkScattered(tokens, seed);
    }

    private static void checkScattered(List<String> tokens, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rarity = 1 + random.nextInt(30);
        StringBuilder text = new StringBuilder();
        String previous = "";
        for (String token : tokens) {
            // The word is a keyword only right before its string.
            boolean free = !previous.equals("primitive") && random.nextInt(rarity) == 0;
            text.append(free ? GAPS.get(random.nextInt(GAPS.size())) : " ").append(token);
            previous = token;
        }
        RoundTrip.check(text.toString());
    }

    @Property(tries = 60, seed = "7")
    void printedProgramsAreFormattedAlready(@ForAll long seed) {
        String core = Printer.program(Encoder.of(ProgramGenerator.program(seed, SMALL)), true);
        assertEquals(core, RoundTrip.format(core, Notation.KEEP));
    }
}

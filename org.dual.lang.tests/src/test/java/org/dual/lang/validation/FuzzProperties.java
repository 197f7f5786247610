package org.dual.lang.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.testing.Programs;
import org.dual.lang.transform.Encoder;
import org.junit.jupiter.api.Assertions;

/** Whatever is done to a program, checking ends in success or in diagnostics that have a place. */
class FuzzProperties {
    private static final List<String> PROGRAMS = Stream.of("run", "reject", "refute", "lambdamu")
            .flatMap(folder -> Programs.conformance(folder).stream())
            .map(Programs::read)
            .toList();
    private static final List<String> PIECES = List.of(
            ("< > | || ( ) [ ] { } , . : ; = => -> \\ ? _ \" /* + - need coneed out mu mu~ case cocase let in if def data codata type"
                            + " law iso import pragma wrap delay force pack spec forall ToPos FromNeg not X x k 0 1 Int μ \u0303 \uD835 \r")
                    .split(" "));

    @Property(tries = 1500, seed = "1")
    void mutatedProgramsAreCheckedOrRefusedAtAPlace(@ForAll long seed) {
        assertChecksOrRefuses(mutant(new Random(seed)));
    }

    @Property(tries = 300, seed = "2")
    void truncatedProgramsAreCheckedOrRefusedAtAPlace(@ForAll long seed) {
        Random random = new Random(seed);
        String text = PROGRAMS.get(random.nextInt(PROGRAMS.size()));
        assertChecksOrRefuses(text.substring(0, random.nextInt(text.length())));
    }

    static String mutant(Random random) {
        List<CommonToken> tokens = Tokens.of(PROGRAMS.get(random.nextInt(PROGRAMS.size())));
        List<String> texts = new ArrayList<>(Lists.map(tokens, Token::getText));
        List<Integer> solid = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).getType() != Tokens.SPACE)
                .boxed()
                .toList();
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = solid.get(random.nextInt(solid.size()));
            List<CommonToken> alike = tokens.stream()
                    .filter(token -> token.getType() == tokens.get(at).getType())
                    .toList();
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            texts.set(
                    at,
                    switch (random.nextInt(6)) {
                        case 0 -> "";
                        case 1 -> piece;
                        case 2 -> piece + " " + texts.get(at);
                        default -> alike.get(random.nextInt(alike.size())).getText();
                    });
        }
        return (random.nextInt(8) == 0 ? "pragma untyped\n" : "") + String.join("", texts);
    }

    static void assertChecksOrRefuses(String text) {
        Analysis analysis = Assertions.assertDoesNotThrow(() -> Programs.check(text), text);
        for (Diagnostic found : Assertions.assertDoesNotThrow(analysis::diagnostics, text)) {
            assertTrue(
                    found.span().start() <= found.span().end() && found.span().end() <= text.length(), text);
            assertFalse(
                    found.render().matches("(?s).*(viable|mismatched|RULE_|Exception|null).*"),
                    () -> found.render() + text);
        }
        if (!analysis.hasErrors() && analysis.frontEnd().isSystemCd()) {
            assertEquals(List.of(), Rechecker.problems(analysis.program()), text);
            Programs.valid(Printer.program(Encoder.of(analysis.program()), true));
        }
    }
}

package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.CoreText;
import org.dual.lang.run.Outcome;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Behaviour;
import org.junit.jupiter.api.Test;

class PatternsTest {
    private static final String FLAGS =
            """
            data Flag : - { Yes, No }
            data Three : + { Three(Flag, Flag, Flag) }
            def flag(label: String, b: Bool): Flag = mu k. print(label); if b then <Yes || k> else <No || k>
            """;

    private static List<String> printed(String text) {
        Behaviour run = Behaviour.of(Programs.valid(text).program(), 100_000);
        return Lists.append(run.lines(), ((Outcome.Finished) run.outcome()).line());
    }

    private static String errors(String text) {
        return Programs.rendered(Programs.check(text));
    }

    @Test
    void aBranchThatIsKnownToFailIsStillTriedUpToThatPart() {
        String main =
                """
                def main(out k: Int) = <Three(flag("a", true), flag("b", true), flag("c", false)) || case {
                  Three(_, Yes, Yes) => <1 || k>,
                  Three(Yes, No, _) => <2 || k>,
                  _ => <3 || k> }>
                """;
        assertEquals(List.of("b", "c", "a", "k = 3"), printed(FLAGS + main));
    }

    @Test
    void aNameStandsForWhatWasFoundDeepInsideIt() {
        String main =
                """
                def main(out k: Int) = <(Three(flag("a", false), Yes, Yes), 0) || case {
                  (Three(Yes, _, _), _) => <1 || k>,
                  (whole, _) => <whole || case { Three(No, _, _) => <2 || k>, _ => <3 || k> }> }>
                """;
        assertEquals(List.of("a", "k = 2"), printed(FLAGS + main));
    }

    @Test
    void copatternsInspectTheirConsumersOnce() {
        String text =
                """
                codata Ask : + { Left, Right }
                codata Both : - { Both(out Ask, out Ask) }
                def main(out k: Int) = <cocase {
                    Both(_, Left) => <1 || k>,
                    Both(_, e) => <cocase { Left => <2 || k>, Right => <3 || k> } || e> }
                  || Both(Left, mu~ x. print("asked"); <x || Right>)>
                """;
        assertEquals(List.of("asked", "k = 3"), printed(text));
    }

    @Test
    void aLoneNameIsAnAbstraction() {
        String main = "def main(out k: Int) = <flag(\"a\", true) || case { x => <1 || k> }>";
        assertEquals(List.of("k = 1"), printed(FLAGS + main));
    }

    @Test
    void missingPatternsAreShownWhole() {
        String errors =
                errors("def f(x: (1 + 1) * (1 + 1)) = <x || case { (inl(_), _) => f(x), (_, inl(())) => f(x) }>");
        assertTrue(errors.contains("(inr(_), inr(_))"), errors);
    }

    @Test
    void onlyAStrictPartOfAnEmptyTypeNeedsNoBranch() {
        Analysis strict =
                Programs.valid("def f(x: Int + 1 * (0 + 0), out k: Int) = <x || case { inl(n) => <n || k> }>");
        assertEquals(List.of(), Rechecker.problems(strict.program()));
        String lazy = errors(
                """
                data Void : - {}
                def f(x: Int + ToPos Void, out k: Int) = <x || case { inl(n) => <n || k> }>
                """);
        assertTrue(lazy.contains("inr(_)"), lazy);
    }

    @Test
    void aBranchThatIsNeverChosenIsReported() {
        Analysis analysis = Programs.valid(
                """
                def f(x: (1 + 1) * Int) = <x || case {
                  (inl(_), _) => f(x),
                  (inr(()), _) => f(x),
                  _ => f(x) }>
                """);
        assertEquals(List.of(4), Lists.map(analysis.diagnostics(), found -> found.span()
                .line()));
    }

    @Test
    void aSharedBodyUnderHiddenTypesIsWrittenOnce() {
        Analysis analysis = Programs.valid(
                """
                def f[A : +](a: A, x: exists X : +. X * (1 + 1) * (1 + 1), out k: A * (exists Y : +. Y)) = <x || case {
                  pack[X]((_, inl(()), inl(()))) => fail("first"),
                  pack[Z]((z, _)) => print("shared"); <(a, pack[Z](z)) || k> }>
                """);
        String focused = CoreText.focused(analysis);
        assertEquals(focused.indexOf("shared"), focused.lastIndexOf("shared"), focused);
        assertEquals(List.of(), Rechecker.problems(analysis.program()));
        Programs.valid(focused);
    }

    @Test
    void aMatchWhoseTreeIsExponentialStaysSmall() {
        int pairs = 24;
        List<String> clauses = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            List<String> parts = new ArrayList<>(Collections.nCopies(2 * pairs, "_"));
            parts.set(2 * i, "Yes");
            parts.set(2 * i + 1, "Yes");
            clauses.add("Row(" + String.join(", ", parts) + ") => <" + i + " || k>");
        }
        String text = "data Flag : - { Yes, No }\ndata Row : + { Row(" + "Flag, ".repeat(2 * pairs) + ") }\n"
                + "def f(r: Row, out k: Int) = <r || case { " + String.join(", ", clauses) + ", _ => <-1 || k> }>";
        assertTrue(CoreText.focused(Programs.valid(text)).length() < 10 * text.length());
    }
}

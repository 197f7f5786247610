package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.generator.CoreText;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.DeepStack;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Behaviour;
import org.junit.jupiter.api.Test;

class EncoderTest {
    private static String core(String text) {
        String core = CoreText.of(Programs.valid(text), false);
        Programs.valid(core);
        return core;
    }

    private static List<String> typesIn(String core) {
        return core.lines()
                .filter(line -> line.matches("(type|data|codata) .*"))
                .toList();
    }

    @Test
    void functionsAndSubtractionHaveThePapersEncodings() {
        List<DeclaredType> types = Programs.valid(
                        """
                        data Minus (X : +) (Y : -) : + { Yield(X, out Y) }
                        type Function = λX : +. λY : −. ⇓[−] ((¬(↓[+] X) ⅋ (↑[−] Y ⅋ ⊥)) & ⊤)
                        type Subtraction = λX : +. λY : −. ⇑[+] ((⊖(↑[−] Y) ⊗ (↓[+] X ⊗ 1)) ⊕ 0)
                        """)
                .program()
                .types();
        TypeEncoder encoder = new TypeEncoder(Encoding::of);
        assertTrue(TypeEquality.holds(types.get(1).applied(), encoder.type(Core.FUNCTION.applied())));
        assertTrue(TypeEquality.holds(
                types.get(2).applied(), encoder.type(types.get(0).applied())));
    }

    @Test
    void aRecursiveTypeBecomesANamedShift() {
        assertEquals(
                List.of("data List (X : +) : + { List(1 + ToPos X * ToPos List X * 1 + 0) }"),
                typesIn(core("data List (X : +) : + { Nil, Cons(X, List X) }")));
    }

    @Test
    void onlyTypesOnACycleBecomeNamedShifts() {
        assertEquals(
                List.of(
                        "type Outer = FromPos[need] (ToPos Loop * 1 + 0)",
                        "codata Loop : - { Loop(out ToNeg Again par Bot & Top) }",
                        "type Again = Loop",
                        "type Hide = FromNeg[+] ((forall X : need. not ToPos X par Bot) & Top)"),
                typesIn(
                        core(
                                """
                        data Outer : need { Outer(Loop) }
                        codata Loop : - { Next(out Again) }
                        type Again = Loop
                        codata Hide : + { Hide[X : need](X) }
                        """)));
    }

    @Test
    void fortyNestedDeclarationsDoNotExpand() {
        StringBuilder text = new StringBuilder("data T0 (X : +) : + { K0(X) }\n");
        for (int i = 1; i <= 40; i++) {
            text.append(
                    "data T%d (X : +) : + { L%d(T%d X, T%d X), R%d(T%d X) }\n".formatted(i, i, i - 1, i - 1, i, i - 1));
        }
        text.append("def f(t: T40 Int, out k: T39 Int) = <t || case { L40(a, _) => <a || k>, R40(b) => <b || k> }>");
        assertTrue(core(text.toString()).length() < 4 * text.length());
    }

    @Test
    void aMatchOnThousandsOfConstructorsIsEncodedInOnePass() {
        int count = 9000;
        String xtors = IntStream.range(0, count).mapToObj(i -> "K" + i).collect(Collectors.joining(", "));
        String text = "data E : + { %s }\ndef main(out k: Int) = <K2 || case { K0 => <0 || k>, _ => <1 || k> }>";
        Program core = DeepStack.call(
                () -> Encoder.of(Programs.valid(text.formatted(xtors)).program()));
        assertEquals(new Outcome.Finished("k = 1"), Behaviour.of(core, 100_000).outcome());
    }

    @Test
    void aTypeThatDoublesFortyTimesIsAbbreviated() {
        StringBuilder text = new StringBuilder("def f[A : +](x0: A) =\n");
        for (int i = 1; i <= 40; i++) {
            text.append("let x%d = (x%d, x%d) in\n".formatted(i, i - 1, i - 1));
        }
        assertTrue(core(text + "fail(\"\")").length() < 10_000);
    }

    @Test
    void anEmptyDeclarationIsMatchedThroughItsShift() {
        String core = core("data Void : need {}\ndef absurd(v: Void) = <v || case {}>");
        assertTrue(core.contains("<v || case { delay[need](p) => <p || case {}> }>"), core);
    }

    @Test
    void untypedCodeKeepsItsHiddenTypesAndItsMeaning() {
        String text =
                """
                pragma untyped
                data Box : + { Box[X : need](X, Int), Empty }
                def main(out k: +) = <Box[need](delay[need](1), 7) | + | case { Box[X](_, n) => <n || k>, Empty => <0 || k> }>
                """;
        assertEquals(
                new Outcome.Finished("k = 7"),
                Behaviour.of(Programs.valid(core(text)).program(), 1000).outcome());
    }
}

package org.dual.lang.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.generator.CoreText;
import org.dual.lang.run.Outcome;
import org.dual.lang.testing.Programs;
import org.dual.lang.testing.generated.Behaviour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
    private static String reprinted(String text) {
        Program program = Programs.valid(text).program();
        String printed = Printer.program(program, false);
        assertTrue(AlphaEquality.holds(program, Programs.valid(printed).program()), printed);
        return printed;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def f(a: Int, b: Int): Int = (a - (b - 1)) * -2 / (a % b) - 1 - a\n",
                "def f(s: String) = print(\"\\\"a\\\"\\n\\t\\\\\" ++ s); f(s)\n",
                "def f(x: Int, out k: ToPos (Int -> Bot) * Bool) = <(wrap[-](cocase { y . e => f(y, k) }), x < 1) || k>\n",
                "def f(g: Bool -> Int -> Bot) = <g || (1 > 2) . 1 + 2 . []>\n",
                "def f(out k: Int) = let out j : Top = mu~ t. f(k) in <cocase {} || j>\n",
                "def f(a: Int) = if a == 0 then f(1) else if a == 1 then f(2) else f(3)\n",
                "def f(x: (1 * 1) * 1 * 1) = f((((), ()), (), ()))\n",
                "def f(out k: Int) = <mu j. g(mu~ x. <x || j>, j) || k>\n\ndef g(out a: Int, out b: Int) = <1 || a>\n",
                "type T = (1 + 0) * neg (Top & Bot) + (exists X : need. ToPos X) + FromPos[+] (1 + 1)\n",
                "type T (F : (+ -> -) -> -) = ToPos (forall X : +. X -> F (\\Y : +. not Y)) -> Bot par Top\n"
            })
    void sourceInThePrintersOwnStyleComesBackUnchanged(String text) {
        assertEquals(text.strip(), reprinted(text).strip().replaceAll("=\n +", "= "));
    }

    @Test
    void bindersNeverCaptureOrHide() {
        assertEquals(
                "def f(x: Int, out k: Int) = let x1 = x + 1 in let x2 = x1 + 1 in <x2 || k>\n",
                reprinted("def f(x: Int, out k: Int) = let x = x + 1 in let x = x + 1 in <x || k>"));
    }

    @Test
    void aHiddenOperatorIsNotCalledByName() {
        String core = CoreText.of(
                Programs.valid("def add(x: Int, out k: Int) = <x * 2 + 1 || k>\ndef main(out k: Int) = add(3, k)"),
                false);
        assertTrue(core.contains("def add(x: Int, out k: Int)"), core);
        assertEquals(
                new Outcome.Finished("k = 7"),
                Behaviour.of(Programs.valid(core).program(), 100).outcome());
    }

    @Test
    void aUsersTypeKeepsTheNameOfABuiltInThatItHides() {
        String text = "codata Top : - { T }\ndata Bool : + { Yes }\ndef f(n: Int) = if n + 1 < 2 then f(1) else f(2)";
        String core = CoreText.of(Programs.valid(text), false);
        assertTrue(core.contains("type Top = FromNeg[-] (Bot & ⊤)\ntype Bool = "), core);
        Programs.valid(core);
    }

    @Test
    void aUsersTypeGivesWayToABuiltInThatMustBeWritten() {
        String text = "data Bool : + { Yes }\ndef drop[A : +](x: A) = drop(x)\ndef f = drop(true)";
        String core = CoreText.of(Programs.valid(text), false);
        assertTrue(core.contains("type Bool1 = ") && core.contains("drop[Bool](true)"), core);
    }

    @Test
    void operatorsWithoutOperandsAreExpanded() {
        assertEquals(
                "\\X : +. 1 + X",
                TypePrinter.print(Core.sum(Side.PRODUCER).applied(Types.arbitrary(Discipline.VALUE))));
    }

    @Test
    void briefCutsAnExponentialTypeShort() {
        Type type = Primitive.INT.applied();
        for (int i = 0; i < 60; i++) {
            type = Core.product(Side.PRODUCER).applied(type, type);
        }
        assertTrue(TypePrinter.brief(type).endsWith("…"));
    }

    @Test
    void onePrinterTellsFreeNamesApartInAllItsPhrases() {
        Name first = Name.fresh(Side.PRODUCER, Primitive.INT.applied());
        Name second = first.retyped(first.type());
        Printer printer = new Printer(Printer.Style.BARE);
        assertEquals(List.of("x", "x1", "x"), Lists.map(List.of(first, second, first), printer::show));
    }
}

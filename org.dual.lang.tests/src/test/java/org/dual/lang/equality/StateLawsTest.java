package org.dual.lang.equality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The prover takes the use of state, input and files for effects that it knows nothing of. */
class StateLawsTest {
    private static final String HEADER =
            "import \"std:array\" import \"std:io\" import \"std:math\" import \"std:option\" import \"std:string\"\n";

    private static List<Code> codes(String claim) {
        return Lists.map(Programs.check(HEADER + claim).diagnostics(), Diagnostic::code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(r: Ref Int, out k: Int) : let x = read(r) in assign(r, 1); <x || k> = assign(r, 1); read(r, k)",
                "(out k: Ref Int * Ref Int) : let r = ref(0) in <(r, r) || k> = <(ref(0), ref(0)) || k>",
                "(r: Ref 1, s: Ref 1, out k: Ref 1) : <r || k> = <s || k>",
                "(a: Array 0, out k: Int) : <1 || k> = <2 || k>",
                "(a: Array Int, out k: 1) : get(a, 0); <() || k> = <() || k>",
                "(r: Ref Int, s: Ref Int, out k: 1) : assign(r, 1); assign(s, 2, k) = assign(s, 2); assign(r, 1, k)",
                "(out k: Option String) : readLine; readLine(k) = readLine(k)",
                "(out k: 1) : write(\"a\", k) = print(\"a\", k)",
                "(x: Float, out k: Bool) : <x == x || k> = <true || k>",
                "(x: Float, out k: Float) : <x + 0.0 || k> = <x || k>",
                "(out k: Float) : <0.0 || k> = <-0.0 || k>",
                "(out k: Int) : codeAt(\"\", 0); <1 || k> = <1 || k>"
            })
    void aFalseLawIsNotProved(String law) {
        assertEquals(List.of(Code.LAW_NOT_PROVED), codes("law wrong" + law));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(r: Ref Int, out k: Int) : let x = read(r) in <x || k> = read(r, k)",
                "(out k: Int) : <truncate(sqrt(81.0)) + length(\"é\") || k> = <10 || k>",
                "(out k: Option Int) : parseInt(\"12\", k) = <Some(12) || k>"
            })
    void theTheoryHoldsAroundEffectsAndFunctionsAreWorkedOut(String law) {
        assertEquals(List.of(), codes("law right" + law));
    }

    @Test
    void anArrayIsNoneOfItsElements() {
        assertEquals(List.of(Code.ISO_NOT_PROVED), codes("iso wrong : Ref (Int * Bool) ~ Ref (Bool * Int)"));
    }

    @Test
    void checkingTouchesNoFile(@TempDir Path folder) {
        Path file = folder.resolve("written");
        String write = "writeFile(" + Printer.literal(file.toString()) + ", \"\")";
        assertEquals(List.of(Code.LAW_NOT_PROVED), codes("law wrong(out k: 1) : " + write + "; <() || k> = <() || k>"));
        assertFalse(Files.exists(file));
    }
}

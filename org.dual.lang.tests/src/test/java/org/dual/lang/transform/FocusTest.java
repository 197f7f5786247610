package org.dual.lang.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;

class FocusTest {
    private static String focused(String text) {
        Program program = Focus.of(Programs.valid(text).program());
        return Printer.bare(program.find("main").orElseThrow().body());
    }

    @Test
    void aConstructorNamesItsOutputsFirstUnderAnAbstraction() {
        assertEquals(
                "<mu k1. <mu k2. <mu k3. fail(\"in\") || mu~ x. <K(x, k2) || k1>> || mu~ t. fail(\"out\")> || k>",
                focused(
                        """
                        data K : + { K(Int, out Top) }
                        def main(out k: K) = <K(mu k3. fail("in"), mu~ t. fail("out")) || k>
                        """));
    }

    @Test
    void valuesOfTheirDisciplineStayInPlace() {
        assertEquals(
                "<K(mu a. fail(\"\"), mu~ x. fail(\"\"), mu~ y. <y || case { N => fail(\"\") }>) || k>",
                focused(
                        """
                        data N : need { N }
                        data K : + { K(Top, out Int, out N) }
                        def main(out k: K) = <K(mu a. fail(""), mu~ x. fail(""), mu~ y. <y || case { N => fail("") }>) || k>
                        """));
    }

    @Test
    void theConditionOfAnIfIsNamed() {
        assertEquals(
                "<mu k. lt(1, 2, k) || mu~ test. if test then main else main>",
                focused("def main = if 1 < 2 then main else main"));
    }
}

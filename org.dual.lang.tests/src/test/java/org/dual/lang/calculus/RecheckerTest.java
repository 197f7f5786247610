package org.dual.lang.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.source.Origin;
import org.junit.jupiter.api.Test;

class RecheckerTest {
    private static final Type INT = Primitive.INT.applied();
    private static final Connective SUM = Core.sum(Side.PRODUCER);

    private final Name k = Name.fresh(Side.CONSUMER, INT);

    private List<String> problems(Term producer, Term consumer) {
        Definition main = new Definition(
                new Signature("main", List.of(), List.of(k)), new Command.Cut(producer, consumer, Origin.NONE));
        return Rechecker.problems(new Program(List.of(), List.of(main), false));
    }

    @Test
    void findsACutOfTwoTypes() {
        assertEquals(
                List.of("main: a consumer of Int stands for a consumer of String"), problems(new Term.Literal("s"), k));
    }

    @Test
    void findsANameOutOfScope() {
        assertEquals(List.of("main: x is not in scope"), problems(Name.fresh(Side.PRODUCER, INT), k));
    }

    @Test
    void findsAWrongArgumentAndAMissingBranch() {
        Type type = SUM.applied(INT, INT);
        Term structure = new Term.Structure(SUM.xtor(0), type, List.of(), List.of(new Term.Literal(true)));
        assertEquals(
                List.of(
                        "main: a producer of Bool stands for a producer of Int",
                        "main: a match does not cover Int + Int"),
                problems(structure, new Term.Match(Side.CONSUMER, type, List.of())));
    }
}

package org.dual.lang.iso;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.source.DeepStack;
import org.dual.lang.testing.generated.ProgramGenerator;
import org.dual.lang.transform.Encoding;
import org.dual.lang.transform.LocalEncoding;
import org.dual.lang.transform.TypeEncoder;

class IsoProperties {
    @Property(tries = 400, seed = "5")
    void aTypeIsIsomorphicToItsRewritings(@ForAll long seed) {
        RandomTypes types = new RandomTypes(seed);
        Type type = types.type(types.discipline(), List.of(), 5);
        assertIsomorphic(types.parameters, type, types.rewrite(types.rewrite(type)));
    }

    @Property(tries = 100, seed = "5")
    void oneMoreAlternativeMakesAnotherType(@ForAll long seed) {
        RandomTypes types = new RandomTypes(seed);
        Type type = types.type(Discipline.VALUE, List.of(), 4);
        Type larger = Core.sum(Side.PRODUCER).applied(type, types.type(Discipline.VALUE, List.of(), 0));
        assertInstanceOf(IsoResult.Different.class, search(types.parameters, type, types.rewrite(larger)));
    }

    @Property(tries = 100, seed = "5")
    void aDeclarationIsIsomorphicToItsEncodings(@ForAll long seed) {
        List<DeclaredType> declarations = ProgramGenerator.program(seed).types();
        boolean recursive = declarations.stream().anyMatch(Cycles.amongTypes()::contains);
        for (DeclaredType declared : declarations) {
            Type type = declared.applied(Types.variables(declared.parameters()));
            assertIsomorphic(declared.parameters(), type, LocalEncoding.of(type, false));
            assertIsomorphic(declared.parameters(), type, LocalEncoding.of(type, true));
            if (!recursive) {
                assertIsomorphic(declared.parameters(), type, new TypeEncoder(Encoding::of).type(type));
            }
        }
    }

    private static IsoResult search(List<TypeVar> parameters, Type left, Type right) {
        return DeepStack.call(() -> IsoSearch.find(WitnessPair.claim("it", parameters, left, right, false), false));
    }

    private static void assertIsomorphic(List<TypeVar> parameters, Type left, Type right) {
        IsoResult result = search(parameters, left, right);
        Supplier<String> claim = () -> TypePrinter.print(left) + "  ~  " + TypePrinter.print(right) + "\n" + result;
        IsoResult.Found found = assertInstanceOf(IsoResult.Found.class, result, claim);
        assertEquals(List.of(), Rechecker.problems(new Program(List.of(), found.definitions(), false)), claim);
    }
}

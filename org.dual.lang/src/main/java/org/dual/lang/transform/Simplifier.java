package org.dual.lang.transform;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Types;

/** Compiles to System D with the lighter encodings that the isomorphism laws allow, and no administrative redexes. */
public final class Simplifier {
    private Simplifier() {}

    public static Program of(Program program) {
        Cycles<Head> recursion = Cycles.amongTypes();
        Set<Connective> awaited = awaitedByMain(program);
        Program encoded = Encoder.of(program, connective -> {
            Encoding light = Encoding.light(connective);
            boolean vanishes = light.vanishes();
            return recursion.contains(connective) || (vanishes && awaited.contains(connective))
                    ? Encoding.lightShifted(connective)
                    : light;
        });
        return encoded.mapBodies(Shrinker::of);
    }

    /**
     * The types at which a run may stop because a parameter of {@code main} is free. If such a type were encoded as
     * its only field, the run would go on past the place where its source ends.
     */
    private static Set<Connective> awaitedByMain(Program program) {
        Set<Connective> awaited = new HashSet<>();
        for (Name parameter :
                program.find("main").map(main -> main.signature().parameters()).orElse(List.of())) {
            Types.headOf(parameter.type(), Connective.class)
                    .filter(connective -> parameter.side() == Side.PRODUCER || connective.side() == Side.CONSUMER)
                    .ifPresent(awaited::add);
        }
        return awaited;
    }
}

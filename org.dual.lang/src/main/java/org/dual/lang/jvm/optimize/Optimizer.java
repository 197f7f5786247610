package org.dual.lang.jvm.optimize;

import java.util.List;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.source.Cancellation;

/** Runs the passes in order, and leaves routines that each fit a JVM method. */
public final class Optimizer {
    private Optimizer() {}

    /** The routines of the optimized program, with the start first. */
    public static List<Routine> run(Routine lowered) {
        shrinkAll(lowered.reachable());
        Inliner.run(lowered);
        Routine start = Specializer.of(lowered);
        List<Routine> routines = start.reachable();
        Unboxer.run(routines);
        shrinkAll(routines);
        for (Routine routine : start.reachable()) {
            Spiller.run(routine);
            Splitter.run(routine);
        }
        return start.reachable();
    }

    private static void shrinkAll(List<Routine> routines) {
        for (Routine routine : routines) {
            Cancellation.check();
            Shrinker.shrink(routine);
        }
    }
}

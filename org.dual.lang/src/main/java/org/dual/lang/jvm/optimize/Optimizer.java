package org.dual.lang.jvm.optimize;

import java.util.List;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.source.Cancellation;

/** Runs the passes in order, and leaves routines that each fit a JVM method. */
public final class Optimizer {
    /** Unboxing multiplies the length of a list of variables, so it is repeated only where all are this short. */
    private static final int SHORT = 13;

    /** Before spilling, free variables can be quadratic in the size of a routine. */
    private static final int SMALL = 2000;

    private Optimizer() {}

    /** The routines of the optimized program, with the start first. */
    public static List<Routine> run(Routine lowered) {
        shrinkAll(lowered.reachable());
        Inliner.run(lowered);
        Routine start = Specializer.of(lowered);
        List<Routine> routines = start.reachable();
        if (areSmall(routines)) {
            Unsharer.run(routines);
        }
        Unboxer.run(routines, new Layouts(false));
        shrinkAll(routines);
        routines = start.reachable();
        if (routines.stream().noneMatch(routine -> routine.contains(Optimizer::isWide))
                && Unboxer.run(routines, new Layouts(true))) {
            shrinkAll(routines);
        }
        if (areSmall(start.reachable())) {
            Merger.run(start.reachable());
        }
        for (Routine routine : start.reachable()) {
            Spiller.run(routine);
            Splitter.run(routine);
        }
        return start.reachable();
    }

    private static boolean areSmall(List<Routine> routines) {
        return routines.stream().allMatch(routine -> routine.size() <= SMALL);
    }

    private static boolean isWide(Node node) {
        return node.operands().size() > SHORT
                || (node instanceof Exit.Switch select && select.otherwise().isPresent())
                || node.scopes().stream().anyMatch(scope -> scope.parameters().size() > SHORT);
    }

    private static void shrinkAll(List<Routine> routines) {
        for (Routine routine : routines) {
            Cancellation.check();
            Contractor.shrink(routine);
        }
    }
}

package org.dual.lang.jvm.optimize;

import java.util.List;
import java.util.Set;
import org.dual.lang.jvm.flow.Flow;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.source.Cancellation;

/** Runs the passes in order, and leaves routines that each fit a JVM method. */
public final class Optimizer {
    /** Before spilling, the sets of free variables can take room for each node and each variable in its scope. */
    private static final long SMALL = 3_000_000;

    /** Once a tuple is passed as a value it is unboxed, and the next round can see to its fields. */
    private static final int DEMAND_ROUNDS = 2;

    private Optimizer() {}

    /** The routines of the optimized program, with the start first. */
    public static List<Routine> run(Routine lowered) {
        shrinkAll(lowered.reachable());
        Inliner.run(lowered);
        Routine start = Specializer.of(lowered);
        List<Routine> routines = start.reachable();
        if (areSmall(routines)) {
            Unsharer.dropNeedlessSharing(routines);
        }
        unbox(start, false);
        if (NestedSums.run(start.reachable())) {
            unbox(start, false);
        }
        if (areSmall(start.reachable()) && makeCallsKnown(start)) {
            Inliner.run(start);
            unbox(start, false);
        }
        if (areSmall(start.reachable())) {
            Constants.run(start.reachable());
            Divisors.run(start.reachable());
            Threader.run(start.reachable());
            for (int round = 0; round < DEMAND_ROUNDS && EarlyDemands.run(start.reachable()); round++) {
                Unsharer.dropNeedlessSharing(start.reachable());
                unbox(start, false);
            }
            Eagerness.run(start.reachable());
            if (Unsharer.run(start.reachable())) {
                unbox(start, false);
            }
        }
        unbox(start, true);
        if (areSmall(start.reachable())) {
            fuseStreams(start);
            Threader.run(start.reachable());
            reuseStructures(start.reachable());
            Speculator.run(start.reachable());
            Merger.run(start.reachable());
            Captures.run(start);
            HeapFrames.run(start.reachable());
        }
        for (Routine routine : start.reachable()) {
            Spiller.run(routine);
            if (!WideLoops.split(routine)) {
                Splitter.run(routine);
            }
        }
        return start.reachable();
    }

    /** Whether either pass changed anything. */
    private static boolean makeCallsKnown(Routine start) {
        boolean changed = Defunctionalizer.run(start.reachable());
        return Methods.run(start) || changed;
    }

    private static void fuseStreams(Routine start) {
        Set<Tag> states = Defunctionalizer.stages(start.reachable());
        if (!states.isEmpty()) {
            Unboxer.run(start.reachable(), new Layouts(states));
            shrinkAll(start.reachable());
            Inliner.run(start);
        }
    }

    private static void reuseStructures(List<Routine> routines) {
        Flow flow = new Flow(routines);
        routines.forEach(routine -> Contractor.shrink(routine, flow));
    }

    private static boolean areSmall(List<Routine> routines) {
        return routines.stream().allMatch(routine -> bulk(routine.scope(), 0) <= SMALL);
    }

    /** The sum, over all nodes, of the variables in scope. */
    private static long bulk(Scope scope, int outer) {
        int variables = outer + scope.parameters().size();
        long sum = 0;
        for (Binding binding : scope.body().bindings()) {
            sum += bulk(binding.value(), variables++);
        }
        return sum + bulk(scope.body().exit(), variables);
    }

    private static long bulk(Node node, int variables) {
        long sum = variables;
        for (Scope scope : node.scopes()) {
            sum += bulk(scope, variables);
        }
        return sum;
    }

    private static void unbox(Routine start, boolean options) {
        List<Routine> routines = start.reachable();
        if (Unboxer.run(routines, new Layouts(options)) || !options) {
            shrinkAll(routines);
        }
    }

    private static void shrinkAll(List<Routine> routines) {
        for (Routine routine : routines) {
            Cancellation.check();
            Contractor.shrink(routine);
        }
    }
}

package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Census;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.source.Cancellation;

/** Puts small routines in place of their calls, callees first. Short cycles of calls become loops on the way. */
final class Inliner {
    private static final int SMALL = 30;
    private static final int SMALL_IF_CALLED_ONCE = 120;

    /** How many nodes inlining may add to one routine. */
    private static final int GROWTH = 600;

    /** How many nodes it may add to the whole program, which bounds the time to compile a huge one. */
    private static final int BUDGET = 100_000;

    private final Map<Routine, Integer> calls = new HashMap<>();
    private final Set<Routine> visited = new HashSet<>();
    private final Map<Routine, Integer> inlinableSizes = new HashMap<>();
    private final Set<Routine> wrappers = new HashSet<>();

    private int spent;

    private Inliner() {}

    static void run(Routine start) {
        Inliner inliner = new Inliner();
        for (Routine routine : start.reachable()) {
            inliner.splitDemand(routine);
        }
        for (Routine routine : start.reachable()) {
            for (Routine callee : inliner.calleesOf(routine)) {
                inliner.calls.merge(callee, 1, Integer::sum);
            }
        }
        inliner.visit(start);
    }

    /**
     * A routine that begins by demanding a parameter becomes a wrapper that does just that, and a worker that takes the
     * value. With the wrapper inlined, a caller need not make a thunk that is demanded at once.
     */
    private void splitDemand(Routine routine) {
        Scope scope = routine.scope();
        List<Binding> bindings = scope.body().bindings();
        if (!(scope.body().exit() instanceof Exit.Force force
                && bindings.size() == 1
                && bindings.get(0).name() == force.continuation()
                && bindings.get(0).value() instanceof Value.Lambda rest
                && new Census(scope.body()).uses(force.shared()) == 1)) {
            return;
        }
        List<Var> parameters = new ArrayList<>(scope.parameters());
        parameters.set(
                parameters.indexOf(force.shared()), rest.scope().parameters().get(0));
        Routine worker = routine.outline(parameters, rest.scope().body());
        Value callWorker = new Value.Lambda(rest.scope().withBody(Block.of(new Exit.Call(worker, parameters))));
        routine.define(scope.withBody(new Block(List.of(new Binding(force.continuation(), callWorker)), force)));
        wrappers.add(routine);
    }

    private List<Routine> calleesOf(Routine routine) {
        return wrappers.contains(routine)
                ? List.of()
                : Lists.map(
                        routine.callees(),
                        callee -> wrappers.contains(callee) ? callee.callees().get(0) : callee);
    }

    private void visit(Routine routine) {
        if (!visited.add(routine)) {
            return;
        }
        Cancellation.check();
        List<Routine> callees = calleesOf(routine);
        for (Routine callee : callees) {
            visit(callee);
        }
        if (!callees.isEmpty() && spent < BUDGET) {
            routine.define(new Expansion().scope(routine.scope()));
            Contractor.shrink(routine);
        }
        int size = routine.size();
        int limit = calls.getOrDefault(routine, 0) == 1 ? SMALL_IF_CALLED_ONCE : SMALL;
        if (size <= limit && !routine.callees().contains(routine)) {
            inlinableSizes.put(routine, size);
        }
    }

    private final class Expansion extends Copier {
        private int added;

        @Override
        protected Exit replace(Exit copied, List<Binding> out) {
            if (!(copied instanceof Exit.Call call)) {
                return copied;
            }
            Routine callee = call.callee();
            if (wrappers.contains(callee)) {
                // A wrapper calls only its worker, so this copier is not inside it already.
                return enter(callee.scope(), call.arguments(), out);
            }
            if (added > GROWTH || !inlinableSizes.containsKey(callee)) {
                return copied;
            }
            added += inlinableSizes.get(callee);
            spent += inlinableSizes.get(callee);
            return new Copier().enter(callee.scope(), call.arguments(), out);
        }
    }
}

package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Flow;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.SingleUse;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Turns thunks that are demanded at most once into plain closures, and shared variables that never hold a thunk into
 * plain values. Both can then be unboxed.
 */
final class Unsharer {

    private final Flow flow;
    private final Set<Sort> unshared;

    private final Map<Var, Var> contents = new HashMap<>();

    private Unsharer(Flow flow, Set<Sort> unshared) {
        this.flow = flow;
        this.unshared = unshared;
    }

    /** Leaves the thunks as they are, so that other passes can still see them. */
    static void dropNeedlessSharing(List<Routine> routines) {
        run(routines, flow -> Set.of());
    }

    /** Tells whether the program shared anything. */
    static boolean run(List<Routine> routines) {
        return run(routines, flow -> {
            Set<Sort> single = SingleUse.thunks(routines, flow);
            if (!single.isEmpty()) {
                // As closures they would still grow into a chain, which the speculator could not prevent.
                single.removeAll(QuickThunks.accumulators(routines, flow));
            }
            return single;
        });
    }

    private static boolean run(List<Routine> routines, Function<Flow, Set<Sort>> singleUse) {
        if (routines.stream()
                .noneMatch(routine ->
                        routine.contains(node -> node instanceof Value.Delay || node instanceof Value.Ready))) {
            return false;
        }
        Flow flow = new Flow(routines);
        Unsharer unsharer = new Unsharer(flow, singleUse.apply(flow));
        for (Routine routine : routines) {
            routine.define(unsharer.scope(routine.scope()));
        }
        return true;
    }

    private Scope scope(Scope scope) {
        List<Binding> bindings = new ArrayList<>();
        for (Binding binding : scope.body().bindings()) {
            if (binding.value() instanceof Value.Ready ready && isPlain(binding.name())) {
                contents.put(binding.name(), operands(ready).get(0));
            } else {
                bindings.add(binding(binding));
            }
        }
        Exit exit = scope.body().exit();
        if (exit instanceof Exit.Force force && isPlain(force.shared())) {
            exit = new Exit.Jump(force.continuation(), List.of(force.shared()));
        } else if (exit instanceof Exit.Force force && unshared.contains(flow.sort(force.shared()))) {
            exit = new Exit.Jump(force.shared(), force.arguments());
        }
        return scope.withBody(new Block(bindings, exit.with(operands(exit), Lists.map(exit.scopes(), this::scope))));
    }

    private boolean isPlain(Var shared) {
        return flow.sort(shared).isOnly(Form.SHARED);
    }

    private List<Var> operands(Node node) {
        return Lists.map(node.operands(), operand -> contents.getOrDefault(operand, operand));
    }

    private Binding binding(Binding binding) {
        Value value = binding.value();
        if (unshared.contains(flow.sort(binding.name()))) {
            value = new Value.Lambda(
                    value instanceof Value.Delay delay ? delay.scope() : giving(value.operands()),
                    value instanceof Value.Delay);
        }
        return new Binding(binding.name(), value.with(operands(value), Lists.map(value.scopes(), this::scope)));
    }

    private static Scope giving(List<Var> content) {
        Var waiter = new Var(true);
        return new Scope(List.of(waiter), Block.of(new Exit.Jump(waiter, content)));
    }
}

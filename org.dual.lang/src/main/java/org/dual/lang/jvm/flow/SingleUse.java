package org.dual.lang.jvm.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Census;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Finds the shared bindings that nothing shares: those that are demanded at most once, and whose place in the heap no
 * second return of another can reveal. They behave the same by name, and so need no update.
 */
public final class SingleUse {
    private final Flow flow;
    private final FreeVariables free = new FreeVariables();
    private final Set<Sort> thunks = new HashSet<>();

    /** The sorts of which some variable is used twice on one path. */
    private final Set<Sort> reused = new HashSet<>();

    /** From a sort to those that are used again whenever it is. A thunk's free variables are not: it runs once. */
    private final Graph<Sort> reuses = new Graph<>();

    private final Graph<Sort> holds = new Graph<>();

    /** From routines and sorts of code to the code that may run or make them. */
    private final Graph<Object> causes = new Graph<>();

    /** The sorts of the values that are given to waiters. */
    private final Set<Sort> delivered = new HashSet<>();

    /** For each join point, what is used with it. Paths that go elsewhere may use the same. */
    private final Map<Var, Set<Var>> joins = new HashMap<>();

    private Census census;

    private SingleUse(Flow flow) {
        this.flow = flow;
    }

    public static Set<Sort> thunks(List<Routine> routines, Flow flow) {
        SingleUse analysis = new SingleUse(flow);
        for (Routine routine : routines) {
            analysis.census = new Census(routine.scope().body());
            analysis.block(routine.scope().body(), routine);
        }
        return analysis.unshared();
    }

    private Set<Sort> unshared() {
        reused.addAll(flow.stored());
        Set<Sort> shared = reuses.reachableFrom(reused);
        Set<Sort> replayed;
        // A thunk that is started again uses the waiters that it holds again.
        do {
            List<Sort> resumed = new ArrayList<>();
            for (Sort thunk : thunks) {
                if (shared.contains(thunk.waiter())) {
                    holds.add(thunk.waiter(), thunk);
                    resumed.add(thunk.waiter());
                }
            }
            replayed = holds.reachableFrom(resumed);
        } while (shared.addAll(replayed));
        replayed.retainAll(thunks);
        Set<Object> placed = causes.reachableFrom(replayed);
        // A thunk whose waiter travels on in another's value may have anything happen before it returns.
        Set<Sort> carried = holds.reachableFrom(replayed.isEmpty() ? Set.of() : delivered);
        thunks.removeIf(thunk -> shared.contains(thunk) || placed.contains(thunk) || carried.contains(thunk.waiter()));
        return thunks;
    }

    private void block(Block block, Object owner) {
        for (Binding binding : block.bindings()) {
            if (binding.value() instanceof Value.Lambda
                    && binding.name().isConsumer()
                    && census.uses(binding.name()) > 1) {
                joins.put(binding.name(), usedInScopes(binding.value()));
            }
        }
        Set<Var> used = new HashSet<>();
        use(block.exit(), used);
        for (Scope scope : block.exit().scopes()) {
            block(scope.body(), owner);
        }
        if (block.exit() instanceof Exit.Call call) {
            causes.add(call.callee(), owner);
        } else if (block.exit() instanceof Exit.Transfer transfer) {
            Sort target = flow.sort(transfer.operands().get(0));
            // To enter a waiter ends the computation of a thunk, or goes on with code of the waiter's maker.
            if (target.is(Role.WAITER)) {
                delivered.addAll(target.parameters());
            } else {
                causes.add(target, owner);
            }
        }
        for (Binding binding : block.bindings()) {
            if (!joins.containsKey(binding.name())) {
                use(binding.value(), used);
            }
            value(flow.sort(binding.name()), binding.value(), owner);
        }
    }

    private void use(Node node, Set<Var> used) {
        List<Var> all = new ArrayList<>(usedInScopes(node));
        node.operands().forEach(operand -> addUse(operand, all));
        for (Var variable : all) {
            if (!used.add(variable)) {
                reused.add(flow.sort(variable));
            }
        }
    }

    /** The scopes of one node are alternatives, so they count as one use together. */
    private Set<Var> usedInScopes(Node node) {
        Set<Var> used = new HashSet<>();
        for (Scope scope : node.scopes()) {
            free.of(scope).forEach(variable -> addUse(variable, used));
        }
        return used;
    }

    private void addUse(Var variable, Collection<Var> used) {
        used.add(variable);
        used.addAll(joins.getOrDefault(variable, Set.of()));
    }

    private void value(Sort sort, Value value, Object owner) {
        if (value instanceof Value.Delay delay) {
            thunks.add(sort);
            hold(sort, sort.content());
            for (Var captured : free.of(delay.scope())) {
                holds.add(sort, flow.sort(captured));
            }
            causes.add(sort, owner);
            block(delay.scope().body(), sort);
        } else if (value instanceof Value.Lambda lambda) {
            for (Var captured : free.of(lambda.scope())) {
                hold(sort, flow.sort(captured));
            }
            block(lambda.scope().body(), sort.is(Role.WAITER) ? owner : sort);
        } else if (!(value instanceof Value.Operation)) {
            for (Var operand : value.operands()) {
                hold(sort, flow.sort(operand));
            }
        }
    }

    private void hold(Sort whole, Sort part) {
        holds.add(whole, part);
        reuses.add(whole, part);
    }
}

package org.dual.lang.jvm.optimize;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Runs the thunks of a sort where they are made, if all of them are quick, cannot fail, and demand only sorts of which
 * the same holds. By induction every demand then finds a value, so a field such as a tree's height needs no thunk.
 */
final class Eagerness {
    private final Plan plan;
    private final QuickThunks quick;
    private final Set<Sort> eager = new HashSet<>();
    private final Set<Sort> lazy = new HashSet<>();

    /** From a sort to those whose thunks demand it. */
    private final Graph<Sort> demanders = new Graph<>();

    private Eagerness(Plan plan) {
        this.plan = plan;
        this.quick = new QuickThunks(plan);
    }

    static void run(List<Routine> routines) {
        if (!QuickThunks.mayBeIn(routines)) {
            return;
        }
        Eagerness pass = new Eagerness(Plan.of(routines));
        for (Routine routine : routines) {
            routine.scope().body().forEachBlock(block -> block.bindings().forEach(pass::survey));
        }
        pass.eager.removeAll(pass.demanders.reachableFrom(pass.lazy));
        if (!pass.eager.isEmpty()) {
            for (Routine routine : routines) {
                routine.define(pass.scope(routine.scope()));
                Contractor.shrink(routine);
            }
        }
    }

    private void survey(Binding binding) {
        if (!(binding.value() instanceof Value.Delay delay)) {
            return;
        }
        Sort sort = plan.sort(binding.name());
        if (!quick.includes(binding.name(), delay)) {
            lazy.add(sort);
            return;
        }
        eager.add(sort);
        delay.scope().body().forEachNode(node -> {
            if (node instanceof Exit.Force force) {
                demanders.add(plan.sort(force.shared()), sort);
            } else if (node instanceof Exit.Fail
                    || (node instanceof Value.Operation operation && operation.mayDivideByZero())) {
                lazy.add(sort);
            }
        });
    }

    private Scope scope(Scope scope) {
        return scope.withBody(runAtOnce(scope.body().mapScopes(this::scope), name -> eager.contains(plan.sort(name))));
    }

    /** Runs the chosen thunks of a block where they are made. */
    static Block runAtOnce(Block block, Predicate<Var> chosen) {
        Deque<Binding> later = new ArrayDeque<>();
        Exit exit = block.exit();
        for (int i = block.bindings().size() - 1; i >= 0; i--) {
            Binding binding = block.bindings().get(i);
            if (binding.value() instanceof Value.Delay delay && chosen.test(binding.name())) {
                Var value = new Var(false);
                later.push(new Binding(binding.name(), new Value.Ready(value)));
                Value rest = new Value.Lambda(new Scope(List.of(value), new Block(List.copyOf(later), exit)));
                later = new ArrayDeque<>(delay.scope().body().bindings());
                later.push(new Binding(delay.scope().parameters().get(0), rest));
                exit = delay.scope().body().exit();
            } else {
                later.push(binding);
            }
        }
        return new Block(List.copyOf(later), exit);
    }
}

package org.dual.lang.jvm.optimize;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.jvm.flow.Flow;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/** Tells the thunks that do nothing but compute a little from what they demand, and then return or fail. */
final class QuickThunks {
    private static final int MOST_NODES = 60;

    private final Plan plan;

    QuickThunks(Plan plan) {
        this.plan = plan;
    }

    /** A first look, which needs no analysis. */
    static boolean mayBeIn(List<Routine> routines) {
        return routines.stream()
                .anyMatch(routine -> routine.contains(node -> node instanceof Value.Delay delay && isSmall(delay)));
    }

    /** The sorts of the quick thunks that hold another of their own sort. */
    static Set<Sort> accumulators(List<Routine> routines, Flow flow) {
        Set<Sort> sorts = new HashSet<>();
        if (mayBeIn(routines)) {
            QuickThunks quick = new QuickThunks(Plan.of(routines, flow));
            for (Routine routine : routines) {
                routine.scope().body().forEachBlock(block -> block.bindings().stream()
                        .filter(quick::accumulates)
                        .forEach(binding -> sorts.add(flow.sort(binding.name()))));
            }
        }
        return sorts;
    }

    private boolean accumulates(Binding binding) {
        return binding.value() instanceof Value.Delay delay
                && includes(binding.name(), delay)
                && plan.free().of(delay.scope()).stream()
                        .anyMatch(held -> plan.sort(held) == plan.sort(binding.name()));
    }

    private static boolean isSmall(Value.Delay delay) {
        int[] weight = {0};
        delay.scope()
                .body()
                .forEachNode(
                        node -> weight[0] += node instanceof Exit.Call || node instanceof Value.Delay ? MOST_NODES : 1);
        return weight[0] < MOST_NODES;
    }

    /** One that keeps its continuation may return again, and is not among them. */
    boolean includes(Var name, Value.Delay delay) {
        return isSmall(delay)
                && plan.conventions().of(plan.sort(name)).isDirect()
                && isQuick(delay.scope().body(), new HashSet<>(delay.scope().parameters()));
    }

    /** Whether code does nothing but compute from what it demands, and reach one of its own labels. */
    private boolean isQuick(Block block, Set<Var> labels) {
        for (Binding binding : block.bindings()) {
            Value value = binding.value();
            if (value instanceof Value.Lambda label && plan.conventions().isLabel(binding.name())) {
                if (!isQuick(label.scope().body(), labels)) {
                    return false;
                }
                labels.add(binding.name());
            } else if (value instanceof Value.Operation operation ? !isQuick(operation) : value instanceof Value.Code) {
                return false;
            }
        }
        return isQuick(block.exit(), labels)
                && block.exit().scopes().stream().allMatch(scope -> isQuick(scope.body(), labels));
    }

    private boolean isQuick(Value.Operation operation) {
        return plan.flow().isHarmless(operation.withNonZeroDivisor())
                && operation.operands().stream()
                        .noneMatch(operand -> plan.sort(operand).has(Form.STRING));
    }

    private boolean isQuick(Exit exit, Set<Var> labels) {
        if (exit instanceof Exit.Switch || exit instanceof Exit.If) {
            return !plan.flow().mayStop(exit);
        }
        return exit instanceof Exit.Fail
                || (exit instanceof Exit.Jump jump && labels.contains(jump.target()))
                || (exit instanceof Exit.Force force && labels.contains(force.continuation()));
    }
}

package org.dual.lang.jvm.flow;

import java.util.List;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * A routine's call to itself after which it only adds, multiplies, or wraps the result in a constructor. That step can
 * be taken first, which makes the call a loop.
 *
 * @param before values that the step needs, which do not depend on the result and have no effect
 * @param result the variable for what the call returns
 */
public record Accumulation(List<Binding> before, Binding step, Var result) {
    /** The recursion that a block of the routine ends in, or null. */
    public static Accumulation at(Block block, Routine routine, Plan plan) {
        Convention convention = plan.conventions().of(routine);
        if (!(block.exit() instanceof Exit.Call call && call.callee() == routine)
                || block.bindings().isEmpty()) {
            return null;
        }
        Binding label = Lists.last(block.bindings());
        if (label.name() != convention.returnOf(call.arguments())
                || !plan.conventions().isLabel(label.name())) {
            return null;
        }
        Scope rest = ((Value.Lambda) label.value()).scope();
        List<Binding> bindings = rest.body().bindings();
        if (bindings.isEmpty() || rest.parameters().size() != 1) {
            return null;
        }
        Accumulation recursion = new Accumulation(
                Lists.withoutLast(bindings),
                Lists.last(bindings),
                rest.parameters().get(0));
        boolean returnsStep = rest.body().exit() instanceof Exit.Jump jump
                && jump.target() == convention.returnOf(routine.scope().parameters())
                && jump.arguments().equals(List.of(recursion.step().name()));
        return returnsStep && recursion.isMovable(plan) ? recursion : null;
    }

    private boolean isMovable(Plan plan) {
        Value value = step.value();
        boolean associative = value instanceof Value.Operation operation
                && (operation.builtin() == Builtin.ADD || operation.builtin() == Builtin.MUL)
                && isHarmless(value, plan);
        return (associative || value instanceof Value.Construct)
                && plan.conventions().uses(result) == 1
                && value.operands().contains(result)
                && before.stream().allMatch(binding -> isHarmless(binding.value(), plan));
    }

    private static boolean isHarmless(Value value, Plan plan) {
        return value instanceof Value.Operation operation
                ? plan.flow().isHarmless(operation)
                : value instanceof Value.Construct || value instanceof Value.Ready;
    }

    public int hole() {
        return step.value().operands().indexOf(result);
    }

    /** Whether two steps can share an accumulator. */
    public boolean isLike(Accumulation other) {
        if (step.value() instanceof Value.Construct built) {
            return other.step().value() instanceof Value.Construct also
                    && built.tag() == also.tag()
                    && hole() == other.hole();
        }
        return other.step().value() instanceof Value.Operation also
                && also.builtin() == ((Value.Operation) step.value()).builtin();
    }
}

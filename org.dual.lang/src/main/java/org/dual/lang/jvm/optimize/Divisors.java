package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.runtime.rows.IntRows;

/** Marks the divisions that a test of their divisor keeps from failing, since a thunk that may fail must wait. */
final class Divisors {
    private final Map<Var, Value.Operation> operations = new HashMap<>();
    private final Set<Var> nonZero = new HashSet<>();

    private Divisors() {}

    static void run(List<Routine> routines) {
        for (Routine routine : routines) {
            if (routine.contains(node -> node instanceof Value.Operation operation && operation.mayDivideByZero())) {
                routine.define(new Divisors().scope(routine.scope()));
            }
        }
    }

    /** The same code, with a test and a failure of its own before each division that may fail. */
    static Scope tested(Scope scope) {
        Block block = scope.body().mapScopes(Divisors::tested);
        for (int i = block.bindings().size() - 1; i >= 0; i--) {
            List<Binding> all = block.bindings();
            if (all.get(i).value() instanceof Value.Operation division && division.mayDivideByZero()) {
                List<Binding> before = new ArrayList<>(all.subList(0, i));
                List<Var> compared = List.of(division.operands().get(1), Var.constant(0L));
                Var zero = Var.bind(false, new Value.Operation(Builtin.EQ, compared, division.origin()), before);
                Exit fail = new Exit.Fail(Builtin.FAIL, Var.constant(IntRows.DIVISION_BY_ZERO), division.origin());
                Block rest = new Block(all.subList(i, all.size()), block.exit());
                block = new Block(before, new Exit.If(zero, Block.of(fail), rest, division.origin()));
            }
        }
        return scope.withBody(block);
    }

    private Scope scope(Scope scope) {
        List<Binding> bindings = Lists.map(scope.body().bindings(), this::binding);
        Exit exit = scope.body().exit();
        List<Scope> arms = exit instanceof Exit.If test && operations.containsKey(test.condition())
                ? List.of(arm(test, true), arm(test, false))
                : Lists.map(exit.scopes(), this::scope);
        return scope.withBody(new Block(bindings, exit.with(exit.operands(), arms)));
    }

    private Binding binding(Binding binding) {
        Value value = binding.value();
        if (value instanceof Value.Operation operation) {
            operations.put(binding.name(), operation);
            boolean safe = operation.mayDivideByZero()
                    && nonZero.contains(operation.operands().get(1));
            return safe ? new Binding(binding.name(), operation.withNonZeroDivisor()) : binding;
        }
        return new Binding(binding.name(), value.with(value.operands(), Lists.map(value.scopes(), this::scope)));
    }

    private Scope arm(Exit.If test, boolean holds) {
        Var known = excludesZero(operations.get(test.condition()), holds);
        boolean added = known != null && nonZero.add(known);
        Scope arm = scope(Scope.of(holds ? test.whenTrue() : test.whenFalse()));
        if (added) {
            nonZero.remove(known);
        }
        return arm;
    }

    /** The one variable of a comparison of integers, if zero would have given the other outcome; or else null. */
    private static Var excludesZero(Value.Operation comparison, boolean outcome) {
        List<Var> variables = new ArrayList<>(comparison.operands());
        variables.removeIf(operand -> operand.value() instanceof Long);
        if (comparison.operands().size() != 2 || variables.size() != 1) {
            return null;
        }
        List<Object> atZero =
                Lists.map(comparison.operands(), operand -> variables.contains(operand) ? 0L : operand.value());
        return comparison.builtin().compute(atZero).equals(Optional.of(!outcome)) ? variables.get(0) : null;
    }
}

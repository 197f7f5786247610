package org.dual.lang.jvm.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Computes a small thunk at once, in place of making it, if all that it would demand turns out to be evaluated. That
 * keeps a sum from growing into a chain of thunks where no analysis can tell that its parts have values.
 */
final class Speculator {

    private final QuickThunks quick;

    private Speculator(Plan plan) {
        this.quick = new QuickThunks(plan);
    }

    static void run(List<Routine> routines) {
        if (QuickThunks.mayBeIn(routines)) {
            Speculator speculator = new Speculator(Plan.of(routines));
            for (Routine routine : routines) {
                routine.define(speculator.scope(routine.scope()));
                Contractor.shrink(routine);
            }
        }
    }

    private Scope scope(Scope scope) {
        Block block = scope.body().mapScopes(this::scope);
        Deque<Binding> later = new ArrayDeque<>();
        Exit exit = block.exit();
        for (int i = block.bindings().size() - 1; i >= 0; i--) {
            Binding binding = block.bindings().get(i);
            if (binding.value() instanceof Value.Delay delay
                    && quick.includes(binding.name(), (Value.Delay)
                            scope.body().bindings().get(i).value())) {
                List<Binding> out = new ArrayList<>();
                exit = attempt(delay, new Scope(List.of(binding.name()), new Block(List.copyOf(later), exit)), out);
                later = new ArrayDeque<>(out);
            } else {
                later.push(binding);
            }
        }
        return scope.withBody(new Block(List.copyOf(later), exit));
    }

    /** Runs the thunk's code, and makes the thunk after all where that would demand something, or fail. */
    private static Exit attempt(Value.Delay delay, Scope rest, List<Binding> out) {
        Var join = Var.bind(true, new Value.Lambda(rest), out);
        Var putOff = Var.bind(true, new Value.Lambda(giving(List.of(), delay, join)), out);
        Var value = new Var(false);
        Var done = Var.bind(true, new Value.Lambda(giving(List.of(value), new Value.Ready(value), join)), out);
        Copier trial = new Copier() {
            @Override
            protected Exit replace(Exit copied, List<Binding> unused) {
                Exit later = new Exit.Jump(putOff, List.of());
                if (!(copied instanceof Exit.Force force)) {
                    return copied instanceof Exit.Fail ? later : copied;
                }
                List<Var> found = List.of(new Var(false));
                return new Exit.Probe(
                        force.shared(),
                        new Scope(found, Block.of(new Exit.Jump(force.continuation(), found))),
                        Block.of(later));
            }
        };
        return trial.enter(Divisors.tested(delay.scope()), List.of(done), out);
    }

    private static Scope giving(List<Var> parameters, Value shared, Var join) {
        List<Binding> out = new ArrayList<>();
        Exit jump = new Exit.Jump(join, List.of(Var.bind(false, shared, out)));
        return new Scope(parameters, new Block(out, jump));
    }
}

package org.dual.lang.jvm.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.Sort;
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
    private static final int MOST_NODES = 60;

    private final Plan plan;

    private Speculator(Plan plan) {
        this.plan = plan;
    }

    static void run(List<Routine> routines) {
        if (routines.stream()
                .anyMatch(routine -> routine.contains(node -> node instanceof Value.Delay delay && isSmall(delay)))) {
            Speculator speculator = new Speculator(Plan.of(routines));
            for (Routine routine : routines) {
                routine.define(speculator.scope(routine.scope()));
                Contractor.shrink(routine);
            }
        }
    }

    private static boolean isSmall(Value.Delay delay) {
        int[] weight = {0};
        delay.scope()
                .body()
                .forEachNode(
                        node -> weight[0] += node instanceof Exit.Call || node instanceof Value.Delay ? MOST_NODES : 1);
        return weight[0] < MOST_NODES;
    }

    private Scope scope(Scope scope) {
        Block block = scope.body().mapScopes(this::scope);
        Deque<Binding> later = new ArrayDeque<>();
        Exit exit = block.exit();
        for (int i = block.bindings().size() - 1; i >= 0; i--) {
            Binding binding = block.bindings().get(i);
            if (binding.value() instanceof Value.Delay delay
                    && isQuick(binding.name(), (Value.Delay)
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

    private boolean isQuick(Var name, Value.Delay delay) {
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
        return plan.flow().isHarmless(operation)
                && operation.operands().stream()
                        .noneMatch(operand -> plan.sort(operand).has(Form.STRING));
    }

    private boolean isQuick(Exit exit, Set<Var> labels) {
        if (exit instanceof Exit.Switch select) {
            Sort subject = plan.sort(select.subject());
            return subject.isOnly(Form.STRUCTURE) && select.tags().containsAll(subject.tags());
        }
        if (exit instanceof Exit.If test) {
            return plan.sort(test.condition()).isOnly(Form.BOOL);
        }
        return exit instanceof Exit.Fail
                || (exit instanceof Exit.Jump jump && labels.contains(jump.target()))
                || (exit instanceof Exit.Force force && labels.contains(force.continuation()));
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
        return trial.enter(delay.scope(), List.of(done), out);
    }

    private static Scope giving(List<Var> parameters, Value shared, Var join) {
        List<Binding> out = new ArrayList<>();
        Exit jump = new Exit.Jump(join, List.of(Var.bind(false, shared, out)));
        return new Scope(parameters, new Block(out, jump));
    }
}

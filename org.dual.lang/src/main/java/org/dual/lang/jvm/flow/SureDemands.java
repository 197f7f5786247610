package org.dual.lang.jvm.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.source.Cancellation;

/**
 * Finds the quiet thunks that are sure to be demanded before anything that is not quiet, unless the run stays quiet for
 * ever. The analysis of the typed calculus cannot see which function a parameter holds, or tell thunks in structures
 * apart. With sorts, and a copy of each higher-order routine for its caller, this one can.
 */
public final class SureDemands {
    /** Each round refutes a parameter, and only a contrived program needs more. */
    private static final int MOST_ROUNDS = 30;

    private final Plan plan;
    private final Quietness quietness;

    /** The positions of the parameters that code is sure to demand. A call is taken to demand all until that is refuted. */
    private final Map<Convention, Set<Integer>> strict = new HashMap<>();

    /** What is demanded once a label or a thunk's waiter is entered. */
    private final Map<Var, Set<Var>> following = new HashMap<>();

    private final Set<Var> urgent = new HashSet<>();
    private boolean refuted;

    public SureDemands(Plan plan) {
        this.plan = plan;
        this.quietness = new Quietness(plan);
        int round = 0;
        do {
            Cancellation.check();
            refuted = false;
            urgent.clear();
            // Callees come late in the list, and what is refuted of them tells on their callers in the same round.
            for (int i = plan.routines().size() - 1; i >= 0; i--) {
                Routine routine = plan.routines().get(i);
                enter(plan.conventions().of(routine), routine.scope());
            }
        } while (refuted && ++round < MOST_ROUNDS);
        if (refuted) {
            strict.values().forEach(Set::clear);
            urgent.clear();
        }
    }

    public boolean isEmpty() {
        return urgent.isEmpty() && strict.values().stream().allMatch(Set::isEmpty);
    }

    /** Whether the thunk of this name can run where it is made. */
    public boolean isUrgent(Var thunk) {
        return urgent.contains(thunk);
    }

    /** The positions of the arguments that a caller can demand first. */
    public Set<Integer> of(Convention code) {
        return strict.getOrDefault(code, Set.of());
    }

    private Set<Integer> assume(Convention code) {
        return strict.computeIfAbsent(code, unused -> {
            Set<Integer> positions = new TreeSet<>();
            for (int i = 0; i < code.parameters().size() && !code.scopes.isEmpty(); i++) {
                Sort parameter = code.parameters().get(i);
                if (parameter.has(Form.THUNK) && quietness.isQuiet(parameter)) {
                    positions.add(i);
                }
            }
            return positions;
        });
    }

    /** A continuation is given its arguments as results, and other things than closures may come to a sort. */
    private boolean hasKnownCallers(Sort closures) {
        return closures.isOnly(Form.CLOSURE) && !plan.flow().isContinuation(closures);
    }

    private void enter(Convention code, Scope scope) {
        Set<Var> demanded = block(scope.body());
        refuted |=
                assume(code).removeIf(i -> !demanded.contains(scope.parameters().get(i)));
    }

    private Set<Var> block(Block block) {
        List<Binding> bindings = block.bindings();
        for (Binding binding : bindings) {
            if (binding.value() instanceof Value.Lambda lambda) {
                lambda(binding.name(), lambda.scope());
            }
        }
        Set<Var> demanded = exit(block.exit());
        for (int i = bindings.size() - 1; i >= 0; i--) {
            Var name = bindings.get(i).name();
            boolean wanted = demanded.remove(name);
            if (bindings.get(i).value() instanceof Value.Delay delay) {
                following.put(delay.scope().parameters().get(0), wanted ? demanded : Set.of());
                Set<Var> inside = block(delay.scope().body());
                if (wanted) {
                    urgent.add(name);
                    demanded = inside;
                }
            } else if (!quietness.isQuiet(bindings.get(i).value())) {
                demanded.clear();
            }
        }
        return demanded;
    }

    private void lambda(Var name, Scope scope) {
        if (plan.conventions().isLabel(name)) {
            following.put(name, outside(scope));
        } else if (hasKnownCallers(plan.sort(name))) {
            enter(plan.conventions().of(plan.sort(name)), scope);
        } else {
            block(scope.body());
        }
    }

    private Set<Var> outside(Scope scope) {
        Set<Var> demanded = block(scope.body());
        scope.parameters().forEach(demanded::remove);
        return demanded;
    }

    private Set<Var> exit(Exit exit) {
        Set<Var> demanded = exit instanceof Exit.Transfer transfer ? transfer(transfer) : null;
        for (Scope arm : exit.scopes()) {
            if (demanded == null) {
                demanded = outside(arm);
            } else {
                demanded.retainAll(outside(arm));
            }
        }
        return demanded == null || plan.flow().mayStop(exit) ? new HashSet<>() : demanded;
    }

    private Set<Var> transfer(Exit.Transfer transfer) {
        if (transfer instanceof Exit.Jump jump && !hasKnownCallers(plan.sort(jump.target()))) {
            return after(jump.target());
        }
        Convention callee = plan.conventions().calleeOf(transfer);
        boolean quiet = quietness.isQuiet(callee);
        Set<Var> demanded = quiet ? after(callee.returnOf(transfer.arguments())) : new HashSet<>();
        if (!(transfer instanceof Exit.Force force)) {
            assume(callee).forEach(i -> demanded.add(transfer.arguments().get(i)));
        } else if (quiet) {
            demanded.add(force.shared());
        }
        return demanded;
    }

    private Set<Var> after(Var continuation) {
        return new HashSet<>(following.getOrDefault(continuation, Set.of()));
    }
}

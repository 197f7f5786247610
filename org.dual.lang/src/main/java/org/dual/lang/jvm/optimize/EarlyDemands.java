package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.SureDemands;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/** Makes the {@link SureDemands} early: a thunk runs where it is made, and a caller passes the value of an argument. */
final class EarlyDemands {
    private final Plan plan;
    private final SureDemands demands;

    private EarlyDemands(Plan plan) {
        this.plan = plan;
        this.demands = new SureDemands(plan);
    }

    /** Tells whether anything changed. */
    static boolean run(List<Routine> routines) {
        if (routines.stream().noneMatch(routine -> routine.contains(Value.Delay.class::isInstance))) {
            return false;
        }
        EarlyDemands pass = new EarlyDemands(Plan.of(routines));
        if (pass.plan.laziness().mayReturnAgain() || pass.demands.isEmpty()) {
            return false;
        }
        for (Routine routine : routines) {
            Set<Integer> strict = pass.demands.of(pass.plan.conventions().of(routine));
            routine.define(takingValues(pass.scope(routine.scope()), strict));
        }
        routines.forEach(Contractor::shrink);
        return true;
    }

    private static Scope takingValues(Scope scope, Set<Integer> positions) {
        List<Var> parameters = new ArrayList<>(scope.parameters());
        List<Binding> shared = new ArrayList<>();
        for (int position : positions) {
            Var value = new Var(false);
            shared.add(new Binding(parameters.set(position, value), new Value.Ready(value)));
        }
        Block body = scope.body();
        return new Scope(parameters, new Block(Lists.concat(shared, body.bindings()), body.exit()));
    }

    private Scope scope(Scope scope) {
        Block block = scope.body().mapScopes(this::scope);
        List<Binding> bindings = new ArrayList<>(Lists.map(block.bindings(), this::binding));
        Exit exit = block.exit() instanceof Exit.Transfer call ? givingValues(call, bindings) : block.exit();
        return scope.withBody(Eagerness.runAtOnce(new Block(bindings, exit), demands::isUrgent));
    }

    private Binding binding(Binding binding) {
        if (!(binding.value() instanceof Value.Lambda lambda)) {
            return binding;
        }
        Set<Integer> strict = demands.of(plan.conventions().of(plan.sort(binding.name())));
        return new Binding(binding.name(), new Value.Lambda(takingValues(lambda.scope(), strict), lambda.once()));
    }

    private Exit givingValues(Exit.Transfer call, List<Binding> out) {
        List<Var> operands = new ArrayList<>(call.operands());
        int first = operands.size() - call.arguments().size();
        List<Integer> positions = List.copyOf(demands.of(plan.conventions().calleeOf(call)));
        positions.forEach(position -> operands.set(first + position, new Var(false)));
        Block block = Block.of(call.with(operands, List.of()));
        for (int i = positions.size() - 1; i >= 0; i--) {
            int position = positions.get(i);
            List<Binding> waiter = new ArrayList<>();
            Var rest =
                    Var.bind(true, new Value.Lambda(new Scope(List.of(operands.get(first + position)), block)), waiter);
            block = new Block(waiter, new Exit.Force(call.arguments().get(position), rest));
        }
        out.addAll(block.bindings());
        return block.exit();
    }
}

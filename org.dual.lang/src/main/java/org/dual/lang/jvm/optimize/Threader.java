package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Takes a jump straight to its arm, where a label begins by testing what the jump has just built. Nothing is built
 * then, and an arm that is left with one jump knows all that came before it.
 */
final class Threader {
    /** Each jump gets a copy of the test. */
    private static final int MOST_ARMS = 8;

    /** For each label that begins with a test, the position of the parameter that it tests. */
    private final Map<Var, Integer> tested = new HashMap<>();

    private final Set<Var> structures = new HashSet<>();
    private final Set<Var> chosen = new HashSet<>();

    /** The chosen labels, with a jump in place of each arm. */
    private final Map<Var, Scope> tests = new HashMap<>();

    private final FreeVariables free = new FreeVariables();

    private Threader() {}

    static void run(List<Routine> routines) {
        Plan plan = null;
        for (Routine routine : routines) {
            Threader pass = new Threader();
            routine.scope().body().forEachBlock(pass::survey);
            if (!pass.chosen.isEmpty()) {
                plan = plan == null ? Plan.of(routines) : plan;
                // The arms of a closure would be closures too.
                pass.chosen.removeIf(Predicate.not(plan.conventions()::isLabel));
                routine.define(pass.scope(routine.scope()));
                Contractor.shrink(routine);
            }
        }
    }

    private void survey(Block block) {
        for (Binding binding : block.bindings()) {
            if (binding.value() instanceof Value.Construct) {
                structures.add(binding.name());
            } else if (binding.value() instanceof Value.Lambda label && beginsWithATest(label.scope())) {
                Var subject = label.scope().body().exit().operands().get(0);
                tested.put(binding.name(), label.scope().parameters().indexOf(subject));
            }
        }
        if (block.exit() instanceof Exit.Jump jump && knowsItsArm(jump)) {
            chosen.add(jump.target());
        }
    }

    private static boolean beginsWithATest(Scope label) {
        Exit exit = label.body().exit();
        return label.body().bindings().isEmpty()
                && (exit instanceof Exit.If || exit instanceof Exit.Switch)
                && exit.scopes().size() <= MOST_ARMS
                && label.parameters().contains(exit.operands().get(0));
    }

    private boolean knowsItsArm(Exit.Jump jump) {
        if (!tested.containsKey(jump.target())) {
            return false;
        }
        Var subject = jump.arguments().get(tested.get(jump.target()));
        return subject.isConstant() || structures.contains(subject);
    }

    private Scope scope(Scope scope) {
        List<Binding> out = new ArrayList<>();
        for (Binding binding : scope.body().bindings()) {
            Value value = binding.value();
            List<Scope> scopes = Lists.map(value.scopes(), this::scope);
            if (chosen.contains(binding.name())) {
                tests.put(binding.name(), withArmsApart(scopes.get(0), out));
                scopes = List.of(tests.get(binding.name()));
            }
            out.add(new Binding(binding.name(), value.with(value.operands(), scopes)));
        }
        Exit exit = scope.body().exit();
        exit = exit instanceof Exit.Jump jump && chosen.contains(jump.target()) && knowsItsArm(jump)
                ? new Copier().enter(tests.get(jump.target()), jump.arguments(), out)
                : exit.with(exit.operands(), Lists.map(exit.scopes(), this::scope));
        return scope.withBody(new Block(out, exit));
    }

    /** Binds a label for each arm, and gives the test that is left. */
    private Scope withArmsApart(Scope label, List<Binding> out) {
        Exit test = label.body().exit();
        List<Scope> jumps = new ArrayList<>();
        for (Scope arm : test.scopes()) {
            List<Var> used = new ArrayList<>(Lists.concat(label.parameters(), arm.parameters()));
            used.retainAll(free.of(arm.body()));
            Var apart = Var.bind(true, new Value.Lambda(new Scope(used, arm.body())), out);
            jumps.add(arm.withBody(Block.of(new Exit.Jump(apart, used))));
        }
        return new Copier().scope(label.withBody(Block.of(test.with(test.operands(), jumps))));
    }
}

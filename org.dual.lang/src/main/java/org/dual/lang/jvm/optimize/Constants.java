package org.dual.lang.jvm.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Var;

/**
 * Puts a constant in place of a parameter that is never given anything else. No thunk need hold it then, and to divide
 * by it is quick and cannot fail.
 */
final class Constants {
    private static final Object VARIES = new Object();

    private final Set<Var> parameters = new HashSet<>();

    /** From a parameter to those that it is passed to. */
    private final Graph<Var> passed = new Graph<>();

    private final Map<Var, Object> values = new HashMap<>();
    private final Deque<Var> changed = new ArrayDeque<>();

    private Constants() {}

    static void run(List<Routine> routines) {
        Constants pass = new Constants();
        for (Routine routine : routines) {
            pass.parameters.addAll(routine.scope().parameters());
        }
        for (Routine routine : routines) {
            routine.scope().body().forEachBlock(pass::survey);
        }
        while (!pass.changed.isEmpty()) {
            Var parameter = pass.changed.poll();
            for (Var next : pass.passed.successors(parameter)) {
                pass.give(next, pass.values.get(parameter));
            }
        }
        pass.values.values().removeIf(value -> value == VARIES);
        routines.forEach(pass::rewrite);
    }

    private void survey(Block block) {
        if (!(block.exit() instanceof Exit.Call call)) {
            return;
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            Var argument = call.arguments().get(i);
            Var parameter = call.callee().scope().parameters().get(i);
            if (parameters.contains(argument)) {
                passed.add(argument, parameter);
            } else {
                give(parameter, argument.isConstant() ? argument.value() : VARIES);
            }
        }
    }

    private void give(Var parameter, Object value) {
        Object before = values.get(parameter);
        if (before != VARIES && !value.equals(before)) {
            values.put(parameter, before == null ? value : VARIES);
            changed.add(parameter);
        }
    }

    private void rewrite(Routine routine) {
        Scope scope = routine.scope();
        if (scope.parameters().stream().anyMatch(values::containsKey)) {
            List<Var> meanings = Lists.map(
                    scope.parameters(), name -> values.containsKey(name) ? Var.constant(values.get(name)) : name);
            List<Binding> out = new ArrayList<>();
            Exit exit = new Copier().enter(scope, meanings, out);
            routine.define(scope.withBody(new Block(out, exit)));
            Contractor.shrink(routine);
        }
    }
}

package org.dual.lang.jvm.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;

/** Finds the code that is quiet: it returns once or runs for ever, with no effect, failure or jump on the way. */
public final class Quietness {
    private final Plan plan;
    private final Graph<Convention> callers = new Graph<>();
    private final List<Convention> sources = new ArrayList<>();
    private final Set<Convention> noisy;

    public Quietness(Plan plan) {
        this.plan = plan;
        for (Routine routine : plan.routines()) {
            enter(plan.conventions().of(routine), routine.scope());
        }
        noisy = callers.reachableFrom(sources);
    }

    public boolean isQuiet(Convention code) {
        return code.isDirect() && !noisy.contains(code);
    }

    /** Whether it is quiet to demand a variable of a shared sort. */
    public boolean isQuiet(Sort shared) {
        return isQuiet(plan.conventions().of(shared));
    }

    public boolean isQuiet(Value value) {
        return value instanceof Value.Operation operation ? plan.flow().isHarmless(operation) : value.isPure();
    }

    private void enter(Convention code, Scope scope) {
        if (!code.isDirect() || plan.calls().mayEscape(code)) {
            sources.add(code);
        }
        block(scope.body(), code, scope);
    }

    private void block(Block block, Convention owner, Scope entry) {
        for (Binding binding : block.bindings()) {
            if (!isQuiet(binding.value())) {
                sources.add(owner);
            } else if (binding.value() instanceof Value.Code code) {
                if (plan.conventions().isLabel(binding.name())) {
                    block(code.scope().body(), owner, entry);
                } else {
                    enter(plan.conventions().of(plan.sort(binding.name())), code.scope());
                }
            }
        }
        Exit exit = block.exit();
        exit.scopes().forEach(scope -> block(scope.body(), owner, entry));
        if (plan.flow().mayStop(exit)) {
            sources.add(owner);
        } else if (exit instanceof Exit.Transfer transfer
                && !(exit instanceof Exit.Jump jump
                        && plan.conventions().isLocal(jump.target(), owner.returnOf(entry.parameters())))) {
            callers.add(plan.conventions().calleeOf(transfer), owner);
        }
    }
}

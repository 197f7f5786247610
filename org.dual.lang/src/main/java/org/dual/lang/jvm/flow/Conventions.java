package org.dual.lang.jvm.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Decides which continuations need no object. One that is only jumped to, or passed on as a return address, is a JVM
 * return if it is a parameter and a label if it is local. Any other use makes it <em>escape</em> to the heap, and with
 * it the continuations that it mentions. A convention whose return address escapes is no longer direct.
 */
public final class Conventions {
    private final Flow flow;
    private final FreeVariables free;

    /** By routine or by sort. */
    private final Map<Object, Convention> conventions = new LinkedHashMap<>();

    private final Map<Var, Scope> lambdas = new HashMap<>();
    private final Map<Var, Convention> returnAddresses = new HashMap<>();
    private final Map<Var, Integer> uses = new HashMap<>();
    private final IdentityHashMap<Exit, Convention> recursiveSites = new IdentityHashMap<>();
    private final Set<Var> demanded = new HashSet<>();
    private final Set<Var> escaped = new HashSet<>();
    private final Deque<Var> escaping = new ArrayDeque<>();

    Conventions(List<Routine> routines, Flow flow, FreeVariables free) {
        this.flow = flow;
        this.free = free;
        for (Routine routine : routines) {
            of(routine).scopes.add(routine.scope());
            routine.scope().body().forEachBlock(block -> survey(routine, block));
        }
        propagate();
        for (Map.Entry<Object, Convention> entry : conventions.entrySet()) {
            if (!(entry.getKey() instanceof Sort sort && flow.isContinuation(sort))) {
                chooseReturn(entry.getValue());
            }
            commit(entry.getValue());
        }
        propagate();
    }

    public Convention of(Routine routine) {
        return conventions.computeIfAbsent(
                routine, key -> new Convention(flow.sorts(routine.scope().parameters())));
    }

    /** The convention of a sort of closures or thunks. */
    public Convention of(Sort sort) {
        return conventions.computeIfAbsent(
                sort, key -> new Convention(sort.has(Form.SHARED) ? List.of(sort.waiter()) : sort.parameters()));
    }

    public Convention calleeOf(Exit.Transfer transfer) {
        return transfer instanceof Exit.Call call
                ? of(call.callee())
                : of(flow.sort(transfer.operands().get(0)));
    }

    public boolean isLabel(Var variable) {
        return lambdas.containsKey(variable) && !escaped.contains(variable);
    }

    /** Whether a continuation lives in the frame of the code that has the given return address. */
    public boolean isLocal(Var continuation, Var returnAddress) {
        return continuation != null && (continuation == returnAddress || isLabel(continuation));
    }

    /** Whether the value of a shared variable is ever asked for by that name. */
    public boolean isDemanded(Var variable) {
        return demanded.contains(variable);
    }

    public int uses(Var variable) {
        return uses.getOrDefault(variable, 0);
    }

    /** Makes a closure of a label that mentions no local continuation. */
    void demote(Var label) {
        escaped.add(label);
    }

    private void survey(Routine routine, Block block) {
        for (Binding binding : block.bindings()) {
            Sort sort = flow.sort(binding.name());
            escaping.addAll(binding.value().operands());
            if (binding.value() instanceof Value.Lambda lambda) {
                of(sort).scopes.add(lambda.scope());
                lambdas.put(binding.name(), lambda.scope());
                if (!flow.isContinuation(sort)) {
                    escaping.add(binding.name());
                }
            } else if (binding.value() instanceof Value.Delay delay) {
                of(sort).scopes.add(delay.scope());
                of(sort).makers.add(block);
                escaping.addAll(free.of(delay.scope()));
            }
            count(binding.value());
        }
        Exit exit = block.exit();
        count(exit);
        if (exit instanceof Exit.Force || exit instanceof Exit.Probe) {
            demanded.add(exit.operands().get(0));
        }
        if (!(exit instanceof Exit.Transfer transfer)) {
            escaping.addAll(exit.operands());
            return;
        }
        calleeOf(transfer).sites.add(transfer);
        if (exit instanceof Exit.Call call && call.callee() == routine) {
            recursiveSites.put(call, of(routine));
        } else if (exit instanceof Exit.Jump jump && jump.guard().isPresent()) {
            escaping.add(jump.target());
        }
    }

    private void count(Node node) {
        for (Var operand : node.operands()) {
            uses.merge(operand, 1, Integer::sum);
        }
    }

    /** Prefers the parameter that is most often given a new continuation, above all in recursion, and then the last. */
    private void chooseReturn(Convention convention) {
        int best = -1;
        for (int i = 0; i < convention.parameters().size(); i++) {
            if (!flow.isContinuation(convention.parameters().get(i)) || escapesInSome(convention.scopes, i)) {
                continue;
            }
            int score = 0;
            for (Exit.Transfer site : convention.sites) {
                if (lambdas.containsKey(site.arguments().get(i))) {
                    score += recursiveSites.containsKey(site) ? 100 : 0;
                }
            }
            if (score >= best) {
                best = score;
                convention.returnIndex = i;
            }
        }
    }

    private boolean escapesInSome(List<Scope> scopes, int index) {
        return scopes.stream()
                .anyMatch(scope -> escaped.contains(scope.parameters().get(index)));
    }

    private void commit(Convention convention) {
        if (!convention.isDirect()) {
            abandon(convention);
            return;
        }
        for (Exit.Transfer site : convention.sites) {
            escaping.addAll(convention.passed(site.arguments()));
        }
        for (Scope scope : convention.scopes) {
            returnAddresses.put(convention.returnOf(scope.parameters()), convention);
        }
    }

    /** A thunk that may return twice is made only on an empty stack, where its place in the heap is the last. */
    private void abandon(Convention convention) {
        convention.returnIndex = Convention.NONE;
        for (Exit.Transfer site : convention.sites) {
            escaping.addAll(site.arguments());
        }
        for (Block maker : convention.makers) {
            escaping.addAll(free.of(maker));
        }
    }

    private void propagate() {
        while (!escaping.isEmpty()) {
            Var variable = escaping.poll();
            if (!escaped.add(variable)) {
                continue;
            }
            if (lambdas.containsKey(variable)) {
                escaping.addAll(free.of(lambdas.get(variable)));
            }
            Convention owner = returnAddresses.get(variable);
            if (owner != null && owner.isDirect()) {
                abandon(owner);
            }
        }
    }
}

package org.dual.lang.jvm.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/** Finds where the JVM's stack may have to be unwound: in cycles of tail calls, and to leave for a continuation. */
public final class CallGraph {
    private final Flow flow;
    private final FreeVariables free;
    private final Conventions conventions;
    private final Graph<Convention> tailCalls = new Graph<>();
    private final Graph<Convention> callers = new Graph<>();
    private final Set<Convention> leaving = new HashSet<>();
    private final Map<Sort, Set<Convention>> makers = new HashMap<>();
    private final Map<Convention, Convention> cycles;
    private final Set<Convention> abandoned;
    private final Set<Convention> recursive;

    /** The code that a block is part of. */
    private record Owner(Convention convention, Var returnAddress, Routine routine) {}

    CallGraph(List<Routine> routines, Flow flow, FreeVariables free, Conventions conventions) {
        this.flow = flow;
        this.free = free;
        this.conventions = conventions;
        for (Routine routine : routines) {
            enter(conventions.of(routine), routine.scope(), routine);
        }
        cycles = tailCalls.cycles();
        abandoned = callers.reachableFrom(leaving);
        recursive = callers.cycles().keySet();
    }

    /** Whether tail calls may lead back to this code, other than by a routine's loop. */
    public boolean isCyclic(Convention convention) {
        return cycles.containsKey(convention);
    }

    public boolean inOneCycle(Convention one, Convention other) {
        return isCyclic(one) && cycles.get(one) == cycles.get(other);
    }

    /** Whether direct code may lie on the JVM's stack any number of times. */
    public boolean isRecursive(Convention convention) {
        return recursive.contains(convention);
    }

    /** Whether direct code may abandon its caller for a continuation in the heap. */
    public boolean mayEscape(Convention convention) {
        return abandoned.contains(convention);
    }

    /** The direct code that may make a thunk of one of the given sorts while it runs. */
    Set<Convention> mayMake(Set<Sort> thunks) {
        List<Convention> roots = new ArrayList<>();
        for (Sort sort : thunks) {
            roots.addAll(makers.getOrDefault(sort, Set.of()));
        }
        return callers.reachableFrom(roots);
    }

    private void enter(Convention convention, Scope scope, Routine routine) {
        block(scope.body(), new Owner(convention, convention.returnOf(scope.parameters()), routine));
    }

    private void block(Block block, Owner owner) {
        for (Binding binding : block.bindings()) {
            if (binding.value() instanceof Value.Code code) {
                code(binding.name(), code, owner);
            }
        }
        for (Scope scope : block.exit().scopes()) {
            block(scope.body(), owner);
        }
        if (block.exit() instanceof Exit.Transfer transfer) {
            transfer(transfer, owner);
        }
    }

    private void code(Var name, Value.Code code, Owner owner) {
        // A call with such a label would keep a frame that nothing returns to.
        if (conventions.isLabel(name)
                && owner.convention().isDirect()
                && free.of(code.scope()).stream().noneMatch(used -> conventions.isLocal(used, owner.returnAddress()))) {
            conventions.demote(name);
        }
        if (conventions.isLabel(name)) {
            block(code.scope().body(), owner);
            return;
        }
        enter(conventions.of(flow.sort(name)), code.scope(), null);
        if (code instanceof Value.Delay) {
            makers.computeIfAbsent(flow.sort(name), sort -> new HashSet<>()).add(owner.convention());
        }
    }

    private void transfer(Exit.Transfer transfer, Owner owner) {
        if (transfer instanceof Exit.Jump jump && conventions.isLocal(jump.target(), owner.returnAddress())) {
            return;
        }
        Convention caller = owner.convention();
        Convention callee = conventions.calleeOf(transfer);
        Var continuation = callee.returnOf(transfer.arguments());
        if (caller.isDirect() && !conventions.isLocal(continuation, owner.returnAddress())) {
            leaving.add(caller);
            return;
        }
        boolean last = continuation == owner.returnAddress();
        if (last && transfer instanceof Exit.Call call && call.callee() == owner.routine()) {
            return;
        }
        if (caller.isDirect()) {
            callers.add(callee, caller);
        }
        if (last && !(transfer instanceof Exit.Force)) {
            tailCalls.add(caller, callee);
        }
    }
}

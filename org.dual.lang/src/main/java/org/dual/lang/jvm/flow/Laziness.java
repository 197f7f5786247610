package org.dual.lang.jvm.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/** Finds which values can lead to thunks, and which thunks a second return of another may have to start again. */
public final class Laziness {
    private final Flow flow;
    private final FreeVariables free;
    private final Conventions conventions;
    private final Graph<Sort> holds = new Graph<>();
    private final Set<Sort> thunks = new HashSet<>();
    private final Set<Sort> lazy;
    private final Set<Sort> tracked;
    private final Set<Sort> stored;

    Laziness(List<Routine> routines, Flow flow, FreeVariables free, Conventions conventions, CallGraph calls) {
        this.flow = flow;
        this.free = free;
        this.conventions = conventions;
        for (Routine routine : routines) {
            routine.scope().body().forEachBlock(block -> block.bindings().forEach(this::survey));
        }
        List<Sort> resumable = new ArrayList<>();
        for (Sort thunk : thunks) {
            if (!conventions.of(thunk).isDirect()) {
                holds.add(thunk.waiter(), thunk);
                resumable.add(thunk.waiter());
            }
        }
        lazy = holds.reversed().reachableFrom(thunks);
        stored = holds.reachableFrom(flow.stored());
        tracked = holds.reachableFrom(resumable);
        tracked.retainAll(thunks);
        // What a thunk makes goes just before it in the heap, so a maker of tracked thunks must know its own place.
        for (int before = 0; before != tracked.size(); ) {
            before = tracked.size();
            Set<Convention> makers = calls.mayMake(tracked);
            thunks.stream()
                    .filter(thunk -> makers.contains(conventions.of(thunk)))
                    .forEach(tracked::add);
        }
    }

    /** Whether a thunk may return a second time, and so reveal the order in which the thunks were made. */
    public boolean mayReturnAgain() {
        return thunks.stream().anyMatch(thunk -> !conventions.of(thunk).isDirect());
    }

    public boolean leadsToThunk(Sort sort) {
        return lazy.contains(sort);
    }

    public boolean isTracked(Sort thunk) {
        return tracked.contains(thunk);
    }

    /** Whether an array or a reference may lead to it. */
    public boolean isStored(Sort thunk) {
        return stored.contains(thunk);
    }

    private void survey(Binding binding) {
        Sort sort = flow.sort(binding.name());
        Value value = binding.value();
        Collection<Var> held = List.of();
        if (value instanceof Value.Code code && !conventions.isLabel(binding.name())) {
            held = free.of(code.scope());
        } else if (value instanceof Value.Construct || value instanceof Value.Ready || value instanceof Value.Push) {
            held = value.operands();
        }
        for (Var variable : held) {
            holds.add(sort, flow.sort(variable));
        }
        if (value instanceof Value.Delay) {
            thunks.add(sort);
            holds.add(sort, sort.content());
        }
    }
}

package org.dual.lang.jvm.ir;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;

/** The free variables of code, in a fixed order. It is linear once spilling has bounded their number. */
public final class FreeVariables {
    private final IdentityHashMap<Block, Set<Var>> known = new IdentityHashMap<>();

    public Set<Var> of(Scope scope) {
        Set<Var> free = new LinkedHashSet<>(of(scope.body()));
        for (Var parameter : scope.parameters()) {
            free.remove(parameter);
        }
        return free;
    }

    /** The result is shared, and must not be changed. */
    public Set<Var> of(Block block) {
        Set<Var> free = known.get(block);
        if (free == null) {
            free = new LinkedHashSet<>();
            addTo(free, block.exit());
            for (int i = block.bindings().size() - 1; i >= 0; i--) {
                free.remove(block.bindings().get(i).name());
                addTo(free, block.bindings().get(i).value());
            }
            known.put(block, free);
        }
        return free;
    }

    public void addTo(Set<Var> free, Node node) {
        for (Var operand : node.operands()) {
            if (!operand.isConstant()) {
                free.add(operand);
            }
        }
        for (Scope scope : node.scopes()) {
            free.addAll(of(scope));
        }
    }
}

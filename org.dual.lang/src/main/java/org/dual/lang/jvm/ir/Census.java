package org.dual.lang.jvm.ir;

import java.util.HashMap;
import java.util.Map;

/** How often each variable is used, not counting uses in pure values that are themselves unused. */
public final class Census {
    private final Map<Var, Integer> uses = new HashMap<>();

    public Census(Block block) {
        count(block);
    }

    public int uses(Var variable) {
        return uses.getOrDefault(variable, 0);
    }

    public boolean isDead(Binding binding) {
        return binding.value().isPure() && uses(binding.name()) == 0;
    }

    public void add(Var variable, int more) {
        uses.put(variable, uses(variable) + more);
    }

    private void count(Block block) {
        count(block.exit());
        for (int i = block.bindings().size() - 1; i >= 0; i--) {
            Binding binding = block.bindings().get(i);
            if (!isDead(binding)) {
                count(binding.value());
            }
        }
    }

    private void count(Node node) {
        for (Var operand : node.operands()) {
            add(operand, 1);
        }
        for (Scope scope : node.scopes()) {
            count(scope.body());
        }
    }
}

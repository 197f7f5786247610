package org.dual.lang.jvm.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dual.lang.calculus.Lists;

/** Straight-line code in continuation-passing style: nothing returns, and every block ends by going elsewhere. */
public record Block(List<Binding> bindings, Exit exit) {
    public static Block of(Exit exit) {
        return new Block(List.of(), exit);
    }

    /** The same block with each scope in it replaced. */
    public Block mapScopes(UnaryOperator<Scope> change) {
        List<Binding> changed = new ArrayList<>(bindings.size());
        for (Binding binding : bindings) {
            Value value = binding.value();
            changed.add(new Binding(binding.name(), value.with(value.operands(), Lists.map(value.scopes(), change))));
        }
        return new Block(changed, exit.with(exit.operands(), Lists.map(exit.scopes(), change)));
    }

    /** Visits every value and exit, here and in nested scopes, outermost first. */
    public void forEachNode(Consumer<Node> visit) {
        for (Binding binding : bindings) {
            visit(binding.value(), visit);
        }
        visit(exit, visit);
    }

    private static void visit(Node node, Consumer<Node> visit) {
        visit.accept(node);
        for (Scope scope : node.scopes()) {
            scope.body().forEachNode(visit);
        }
    }

    /** Visits this block and all nested ones, outermost first. */
    public void forEachBlock(Consumer<Block> visit) {
        visit.accept(this);
        for (Binding binding : bindings) {
            for (Scope scope : binding.value().scopes()) {
                scope.body().forEachBlock(visit);
            }
        }
        for (Scope scope : exit.scopes()) {
            scope.body().forEachBlock(visit);
        }
    }
}

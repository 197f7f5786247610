package org.dual.lang.jvm.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/** Moves parts of a large routine into routines of their own, so that each fits a method. It also drops dead values. */
final class Splitter {
    /** A unit of weight is about five bytes of code, and the JIT compiler leaves methods over 8,000 bytes alone. */
    private static final int LIMIT = 1000;

    private static final int NODE_WEIGHT = 3;

    private record Weighed(Block block, int weight) {}

    private final Routine routine;
    private final FreeVariables free = new FreeVariables();

    private Splitter(Routine routine) {
        this.routine = routine;
    }

    static void run(Routine routine) {
        Scope scope = routine.scope();
        routine.define(scope.withBody(new Splitter(routine).block(scope.body()).block()));
    }

    private Weighed block(Block block) {
        List<Scope> scopes = new ArrayList<>();
        int weight = weigh(block.exit(), scopes);
        Exit exit = block.exit().with(block.exit().operands(), scopes);
        Set<Var> live = new LinkedHashSet<>();
        free.addTo(live, exit);
        Deque<Binding> bindings = new ArrayDeque<>();
        for (int i = block.bindings().size() - 1; i >= 0; i--) {
            Binding binding = block.bindings().get(i);
            Value value = binding.value();
            if (value.isPure() && !live.contains(binding.name())) {
                continue;
            }
            if (weight > LIMIT) {
                exit = outline(new Block(List.copyOf(bindings), exit));
                bindings.clear();
                weight = NODE_WEIGHT + live.size();
            }
            List<Scope> inner = new ArrayList<>();
            weight += weigh(value, inner);
            value = value.with(value.operands(), inner);
            bindings.push(new Binding(binding.name(), value));
            live.remove(binding.name());
            free.addTo(live, value);
        }
        return new Weighed(new Block(List.copyOf(bindings), exit), weight);
    }

    /** Splits the scopes of a node, and gives the weight of what is left. */
    private int weigh(Node node, List<Scope> out) {
        int weight = NODE_WEIGHT + node.operands().size();
        for (Scope scope : node.scopes()) {
            Weighed inner = block(scope.body());
            if (weight + inner.weight() > LIMIT) {
                Exit call = outline(inner.block());
                inner = new Weighed(
                        Block.of(call), NODE_WEIGHT + call.operands().size());
            }
            Scope split = scope.withBody(inner.block());
            out.add(split);
            int captured = node instanceof Value.Code ? free.of(split).size() : 0;
            weight += Math.max(inner.weight() + scope.parameters().size(), captured);
        }
        return weight;
    }

    private Exit outline(Block block) {
        List<Var> arguments = List.copyOf(free.of(block));
        Routine part = routine.sibling();
        part.define(new Copier().scope(new Scope(arguments, block)));
        return new Exit.Call(part, arguments);
    }
}

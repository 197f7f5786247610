package org.dual.lang.jvm.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/** Moves parts of a large routine into routines of their own, so that each fits a method. It also drops dead values. */
final class Splitter {
    /** Weights are about bytes of code, and the JIT compiler leaves methods over 8,000 bytes alone. */
    private static final int LIMIT = 6500;

    private static final int VARIABLE = 4;
    private static final int FIELD = 10;
    private static final int OPERATION = 3;
    private static final int CALL = 40;
    private static final int OTHER = 12;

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

    static int weightOfArm(Scope arm, Routine routine) {
        return new Splitter(routine).block(arm.body()).weight()
                + VARIABLE
                + FIELD * arm.parameters().size();
    }

    /** Whether arms of some weight fit one method together with a last one that only calls. */
    static boolean fitsWithACall(int weight, int arguments) {
        return weight + CALL + VARIABLE * (arguments + 1) <= LIMIT;
    }

    private Weighed block(Block block) {
        Weighed end = exit(block.exit());
        int weight = end.weight();
        Exit exit = end.block().exit();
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
                weight = weigh(exit);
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

    private boolean loops(Node node) {
        return node instanceof Exit.Call call && call.callee() == routine;
    }

    private int weigh(Node node) {
        boolean calls = node instanceof Exit.Probe || (node instanceof Exit.Transfer && !loops(node));
        return (calls ? CALL : node instanceof Value.Operation ? OPERATION : OTHER)
                + VARIABLE * node.operands().size();
    }

    /** Splits the scopes of a node, and gives the weight of what is left. */
    private int weigh(Node node, List<Scope> out) {
        int weight = weigh(node);
        for (Scope scope : node.scopes()) {
            Weighed inner = block(scope.body());
            if (weight + inner.weight() > LIMIT) {
                Exit call = outline(inner.block());
                inner = new Weighed(Block.of(call), weigh(call));
            }
            Scope split = scope.withBody(inner.block());
            out.add(split);
            int captured = node instanceof Value.Code ? free.of(split).size() : 0;
            weight += Math.max(inner.weight() + FIELD * scope.parameters().size(), VARIABLE * captured);
        }
        return weight;
    }

    /** A match with too many arms keeps the first, and leaves the others to routines that match again. */
    private Weighed select(Exit.Switch select) {
        List<Weighed> bodies = Lists.map(select.scopes(), arm -> block(arm.body()));
        Deque<Scope> arms = new ArrayDeque<>();
        int end = select.tags().size();
        int weight = 0;
        for (int i = bodies.size() - 1; i >= 0; i--) {
            Scope arm = select.scopes().get(i);
            Weighed body = bodies.get(i);
            if (body.weight() > LIMIT / 2) {
                Exit call = outline(body.block());
                body = new Weighed(Block.of(call), weigh(call));
            }
            int own = body.weight() + VARIABLE + FIELD * arm.parameters().size();
            if (weight + own > LIMIT) {
                Exit others = outline(Block.of(part(select, i + 1, end, arms)));
                arms = new ArrayDeque<>(List.of(Scope.of(Block.of(others))));
                end = i + 1;
                weight = weigh(others);
            }
            arms.push(arm.withBody(body.block()));
            weight += own;
        }
        return new Weighed(Block.of(part(select, 0, end, arms)), weight + weigh(select));
    }

    private static Exit part(Exit.Switch select, int from, int to, Deque<Scope> arms) {
        return new Exit.Switch(select.subject(), select.tags().subList(from, to), List.copyOf(arms), select.origin());
    }

    private Weighed exit(Exit exit) {
        if (exit instanceof Exit.Switch select) {
            return select(select);
        }
        List<Scope> scopes = new ArrayList<>();
        int weight = weigh(exit, scopes);
        return new Weighed(Block.of(exit.with(exit.operands(), scopes)), weight);
    }

    private Exit outline(Block block) {
        List<Var> arguments = List.copyOf(free.of(block));
        return new Exit.Call(routine.outline(arguments, block), arguments);
    }
}

package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Bounds the number of variables that are live at once, since a JVM method takes at most 255 words. Where many
 * variables are used far from their binders, they are pushed on a stack in the heap and fetched at each such use.
 */
final class Spiller {
    /** A use is far if this many variables were bound in between. */
    private static final int NEAR = 48;

    private static final int MOST_FAR = 60;

    /** The number of variables in scope, and the stack of spilled ones with its height. */
    private static final class Place {
        int depth;
        Var stack;
        int height;

        Place copy() {
            Place copy = new Place();
            copy.depth = depth;
            copy.stack = stack;
            copy.height = height;
            return copy;
        }
    }

    private final Set<Var> spilled;
    private final Set<Var> far = new HashSet<>();
    private final Map<Var, Integer> depths = new HashMap<>();
    private final Map<Var, Integer> heights = new HashMap<>();

    private final Map<Var, Tag> slots = new HashMap<>();

    private Spiller(Set<Var> spilled) {
        this.spilled = spilled;
    }

    static void run(Routine routine) {
        Spiller survey = new Spiller(Set.of());
        survey.scope(routine.scope(), new Place());
        if (survey.far.size() > MOST_FAR) {
            routine.define(new Spiller(survey.far).scope(routine.scope(), new Place()));
        }
    }

    private Scope scope(Scope scope, Place place) {
        List<Binding> out = new ArrayList<>();
        for (Var parameter : scope.parameters()) {
            bound(parameter, place, out);
        }
        for (Binding binding : scope.body().bindings()) {
            Value value = binding.value();
            List<Var> operands = operands(value, place, out);
            out.add(new Binding(binding.name(), value.with(operands, scopes(value, place))));
            bound(binding.name(), place, out);
        }
        Exit exit = scope.body().exit();
        return scope.withBody(new Block(out, exit.with(operands(exit, place, out), scopes(exit, place))));
    }

    private List<Scope> scopes(Node node, Place place) {
        return Lists.map(node.scopes(), inner -> scope(inner, place.copy()));
    }

    private void bound(Var variable, Place place, List<Binding> out) {
        depths.put(variable, place.depth++);
        if (spilled.contains(variable)) {
            slots.put(variable, new Tag(""));
            Value push = new Value.Push(
                    slots.get(variable), place.stack == null ? List.of(variable) : List.of(variable, place.stack));
            place.stack = new Var(false);
            out.add(new Binding(place.stack, push));
            heights.put(variable, ++place.height);
        }
    }

    private List<Var> operands(Node node, Place place, List<Binding> out) {
        List<Var> operands = new ArrayList<>();
        for (Var operand : node.operands()) {
            boolean isFar = !operand.isConstant() && place.depth - depths.get(operand) > NEAR;
            if (isFar) {
                far.add(operand);
            }
            if (isFar && spilled.contains(operand)) {
                operands.add(operand.fresh());
                out.add(new Binding(
                        Lists.last(operands), new Value.Fetch(slots.get(operand), place.stack, heights.get(operand))));
            } else {
                operands.add(operand);
            }
        }
        return operands;
    }
}

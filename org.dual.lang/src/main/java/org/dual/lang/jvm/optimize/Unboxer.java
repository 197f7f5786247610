package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Flow;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Role;
import org.dual.lang.jvm.flow.Sort;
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
 * Replaces each variable that can hold only one constructor by that constructor's fields. Shifts, tuples and call
 * stacks vanish, functions take their arguments and their continuation at once, and the nested products of the core
 * encoding become flat fields again. An option, or a stream's state with two tags, becomes a flag and the fields.
 */
final class Unboxer {
    /** Unboxing multiplies the length of a list of variables, so those of a longer list stay as they are. */
    private static final int SHORT = 16;

    private final Flow flow;
    private final Layouts layouts;
    private final Map<Var, List<Var>> parts = new HashMap<>();

    private Unboxer(Flow flow, Layouts layouts) {
        this.flow = flow;
        this.layouts = layouts;
    }

    /** Tells whether anything was unboxed. */
    static boolean run(List<Routine> routines, Layouts layouts) {
        Unboxer unboxer = new Unboxer(new Flow(routines), layouts);
        for (Routine routine : routines) {
            routine.scope().body().forEachNode(unboxer::keepIfLong);
        }
        for (Routine routine : routines) {
            routine.define(unboxer.scope(routine.scope()));
        }
        return !unboxer.parts.isEmpty();
    }

    private void keepIfLong(Node node) {
        for (List<Var> list : Lists.append(Lists.map(node.scopes(), Scope::parameters), node.operands())) {
            if (list.size() > SHORT) {
                flow.sorts(list).forEach(layouts::keepBoxed);
            }
        }
    }

    private boolean isUnboxed(Var variable) {
        return layouts.isUnboxed(flow.sort(variable));
    }

    private List<Var> expand(List<Var> variables) {
        List<Var> expanded = new ArrayList<>();
        for (Var variable : variables) {
            expanded.addAll(parts.getOrDefault(variable, List.of(variable)));
        }
        return expanded;
    }

    private List<Var> newParts(Sort sort) {
        return Lists.map(layouts.of(sort), part -> new Var(part.is(Role.CONSUMER)));
    }

    private Scope scope(Scope scope) {
        for (Var parameter : scope.parameters()) {
            if (isUnboxed(parameter)) {
                parts.put(parameter, newParts(flow.sort(parameter)));
            }
        }
        return new Scope(expand(scope.parameters()), block(scope.body(), new ArrayList<>()));
    }

    private Block block(Block block, List<Binding> out) {
        for (Binding binding : block.bindings()) {
            Value value = binding.value();
            if (value instanceof Value.Construct built && isUnboxed(binding.name())) {
                parts.put(binding.name(), construct(flow.sort(binding.name()), built, out));
            } else if (value instanceof Value.Absent && isUnboxed(binding.name())) {
                parts.put(binding.name(), absent(layouts.of(flow.sort(binding.name())), out));
            } else {
                Value rebuilt = value.with(expand(value.operands()), Lists.map(value.scopes(), this::scope));
                out.add(new Binding(binding.name(), rebuilt));
            }
        }
        Exit exit = block.exit();
        if (exit instanceof Exit.Switch select && isUnboxed(select.subject())) {
            return select(select, out);
        }
        if (exit instanceof Exit.Jump jump && flow.sort(jump.target()).isOnly(Form.CLOSURE)) {
            exit = new Exit.Jump(jump.target(), jump.arguments());
        }
        return new Block(out, exit.with(expand(exit.operands()), Lists.map(exit.scopes(), this::scope)));
    }

    private List<Var> construct(Sort sort, Value.Construct built, List<Binding> out) {
        List<Tag> tags = Layouts.tags(sort);
        List<Var> all = new ArrayList<>();
        if (tags.size() > 1) {
            all.add(Var.constant(built.tag() == tags.get(0)));
        }
        for (Tag tag : tags) {
            all.addAll(tag == built.tag() ? expand(built.operands()) : absent(layouts.of(sort, tag), out));
        }
        return all;
    }

    private static List<Var> absent(List<Sort> sorts, List<Binding> out) {
        return Lists.map(sorts, part -> Var.bind(part.is(Role.CONSUMER), new Value.Absent(), out));
    }

    private Block select(Exit.Switch select, List<Binding> out) {
        Sort sort = flow.sort(select.subject());
        List<Tag> tags = Layouts.tags(sort);
        List<Var> all = parts.get(select.subject());
        if (tags.size() == 1) {
            return arm(select, tags.get(0), all, out);
        }
        int border = 1 + layouts.of(sort, tags.get(0)).size();
        Block first = arm(select, tags.get(0), all.subList(1, border), new ArrayList<>());
        Block second = arm(select, tags.get(1), all.subList(border, all.size()), new ArrayList<>());
        return new Block(out, new Exit.If(all.get(0), first, second, select.origin()));
    }

    private Block arm(Exit.Switch select, Tag tag, List<Var> fields, List<Binding> out) {
        Optional<Scope> arm = select.armFor(tag);
        if (arm.isEmpty()) {
            return new Block(out, new Exit.Switch(Var.constant(false), List.of(), List.of(), select.origin()));
        }
        int from = 0;
        for (Var parameter : arm.get().parameters()) {
            int to = from + layouts.of(flow.sort(parameter)).size();
            parts.put(parameter, fields.subList(from, to));
            from = to;
        }
        return block(arm.get().body(), out);
    }
}

package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Flow;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Role;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Replaces each variable that can hold only one constructor by that constructor's fields. Shifts, tuples and call
 * stacks vanish, functions take their arguments and their continuation at once, and the nested products of the core
 * encoding become flat fields again.
 */
final class Unboxer {
    private static final int MOST_FIELDS = 6;

    private final Flow flow;

    /** The sorts that stand in for each sort. One that stays boxed stands for itself. */
    private final Map<Sort, List<Sort>> layouts = new HashMap<>();

    private final Set<Sort> open = new HashSet<>();
    private final Map<Var, List<Var>> parts = new HashMap<>();

    private Unboxer(Flow flow) {
        this.flow = flow;
    }

    static void run(List<Routine> routines) {
        Unboxer unboxer = new Unboxer(new Flow(routines));
        for (Routine routine : routines) {
            routine.define(unboxer.scope(routine.scope()));
        }
    }

    private List<Sort> layout(Sort sort) {
        if (!layouts.containsKey(sort)) {
            boolean single = sort.isOnly(Form.STRUCTURE) && sort.tags().size() == 1 && !sort.is(Role.BOXED);
            // To meet a sort inside itself settles that it stays boxed.
            List<Sort> layout = single && open.add(sort) ? fieldsOrBox(sort) : List.of(sort);
            layouts.putIfAbsent(sort, layout);
        }
        return layouts.get(sort);
    }

    private List<Sort> fieldsOrBox(Sort sort) {
        List<Sort> fields = new ArrayList<>();
        for (Sort field : sort.fields(sort.tags().iterator().next())) {
            fields.addAll(layout(field));
        }
        boolean fits = sort.is(Role.SHARED_VALUE)
                ? fields.size() == 1
                        && (fields.get(0).isOnly(Form.STRUCTURE)
                                || fields.get(0).isOnly(Form.CLOSURE))
                : fields.size() <= MOST_FIELDS;
        return fits ? fields : List.of(sort);
    }

    private boolean isUnboxed(Var variable) {
        Sort sort = flow.sort(variable);
        return !layout(sort).equals(List.of(sort));
    }

    private List<Var> expand(List<Var> variables) {
        List<Var> expanded = new ArrayList<>();
        for (Var variable : variables) {
            expanded.addAll(parts.getOrDefault(variable, List.of(variable)));
        }
        return expanded;
    }

    private Scope scope(Scope scope) {
        for (Var parameter : scope.parameters()) {
            if (isUnboxed(parameter)) {
                parts.put(parameter, Lists.map(layout(flow.sort(parameter)), part -> new Var(part.is(Role.CONSUMER))));
            }
        }
        return new Scope(expand(scope.parameters()), block(scope.body(), new ArrayList<>()));
    }

    private Block block(Block block, List<Binding> out) {
        for (Binding binding : block.bindings()) {
            Value value = binding.value();
            if (isUnboxed(binding.name())) {
                parts.put(binding.name(), expand(value.operands()));
            } else {
                Value rebuilt = value.with(expand(value.operands()), Lists.map(value.scopes(), this::scope));
                out.add(new Binding(binding.name(), rebuilt));
            }
        }
        Exit exit = block.exit();
        if (exit instanceof Exit.Switch select && isUnboxed(select.subject())) {
            return enterArm(select, out);
        }
        if (exit instanceof Exit.Jump jump && flow.sort(jump.target()).isOnly(Form.CLOSURE)) {
            exit = new Exit.Jump(jump.target(), jump.arguments());
        }
        return new Block(out, exit.with(expand(exit.operands()), Lists.map(exit.scopes(), this::scope)));
    }

    private Block enterArm(Exit.Switch select, List<Binding> out) {
        Optional<Scope> arm =
                select.armFor(flow.sort(select.subject()).tags().iterator().next());
        if (arm.isEmpty()) {
            return new Block(out, new Exit.Switch(Var.constant(false), List.of(), List.of(), select.origin()));
        }
        List<Var> fields = parts.get(select.subject());
        int from = 0;
        for (Var parameter : arm.get().parameters()) {
            int to = from + layout(flow.sort(parameter)).size();
            parts.put(parameter, fields.subList(from, to));
            from = to;
        }
        return block(arm.get().body(), out);
    }
}

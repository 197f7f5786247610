package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Flow;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Role;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Census;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Makes one constructor of two that are always built together and matched together. The nested sums of the core
 * encoding so become one object and one match again.
 */
final class NestedSums {
    private record Wrapper(Sort sort, Tag tag) {}

    private record Nest(Tag outer, Tag inner) {}

    private final Flow flow;
    private final Set<Wrapper> wrappers = new HashSet<>();
    private final Set<Wrapper> alone = new HashSet<>();
    private final Map<Var, Value.Construct> built = new HashMap<>();
    private final Map<Nest, Tag> joined = new HashMap<>();

    private NestedSums(Flow flow) {
        this.flow = flow;
    }

    /** Tells whether any constructors were joined. */
    static boolean run(List<Routine> routines) {
        NestedSums pass = new NestedSums(new Flow(routines));
        for (Routine routine : routines) {
            Census census = new Census(routine.scope().body());
            routine.scope().body().forEachBlock(block -> pass.survey(block, census));
        }
        pass.wrappers.removeAll(pass.alone);
        if (pass.wrappers.isEmpty()) {
            return false;
        }
        for (Routine routine : routines) {
            routine.define(pass.scope(routine.scope()));
            Contractor.shrink(routine);
        }
        return true;
    }

    private void survey(Block block, Census census) {
        for (Binding binding : block.bindings()) {
            if (binding.value() instanceof Value.Construct structure) {
                Sort sort = flow.sort(binding.name());
                boolean wraps = isPrivate(sort)
                        && structure.operands().size() == 1
                        && built.containsKey(structure.operands().get(0));
                (wraps ? wrappers : alone).add(new Wrapper(sort, structure.tag()));
                built.put(binding.name(), structure);
            }
        }
        if (block.exit() instanceof Exit.Switch select) {
            for (int i = 0; i < select.tags().size(); i++) {
                if (!onlyMatchesAgain(select.scopes().get(i), census)) {
                    alone.add(new Wrapper(
                            flow.sort(select.subject()), select.tags().get(i)));
                }
            }
        }
    }

    /** Whether nothing but the program's own matches can tell how a structure is laid out. */
    private static boolean isPrivate(Sort sort) {
        return sort.isOnly(Form.STRUCTURE) && !sort.is(Role.BOXED);
    }

    private boolean onlyMatchesAgain(Scope arm, Census census) {
        return arm.body().bindings().isEmpty()
                && arm.body().exit() instanceof Exit.Switch inner
                && arm.parameters().equals(List.of(inner.subject()))
                && census.uses(inner.subject()) == 1
                && inner.otherwise().isEmpty()
                && Set.copyOf(inner.tags())
                        .containsAll(flow.sort(inner.subject()).tags());
    }

    private boolean isWrapper(Var structure, Tag tag) {
        return wrappers.contains(new Wrapper(flow.sort(structure), tag));
    }

    private Tag join(Tag outer, Tag inner) {
        return joined.computeIfAbsent(new Nest(outer, inner), nest -> new Tag(inner.text()));
    }

    private Scope scope(Scope scope) {
        List<Binding> bindings = Lists.map(scope.body().bindings(), this::binding);
        Exit exit = scope.body().exit();
        exit = exit.with(exit.operands(), Lists.map(exit.scopes(), this::scope));
        return scope.withBody(new Block(bindings, exit instanceof Exit.Switch select ? select(select) : exit));
    }

    private Binding binding(Binding binding) {
        Value value = binding.value();
        if (value instanceof Value.Construct outer && isWrapper(binding.name(), outer.tag())) {
            Value.Construct inner = built.get(outer.operands().get(0));
            built.put(binding.name(), new Value.Construct(join(outer.tag(), inner.tag()), inner.operands()));
            return new Binding(binding.name(), built.get(binding.name()));
        }
        return new Binding(binding.name(), value.with(value.operands(), Lists.map(value.scopes(), this::scope)));
    }

    private Exit select(Exit.Switch select) {
        List<Tag> tags = new ArrayList<>();
        List<Scope> arms = new ArrayList<>();
        for (int i = 0; i < select.tags().size(); i++) {
            Tag tag = select.tags().get(i);
            Scope arm = select.scopes().get(i);
            if (isWrapper(select.subject(), tag)) {
                Exit.Switch inner = (Exit.Switch) arm.body().exit();
                inner.tags().forEach(within -> tags.add(join(tag, within)));
                arms.addAll(inner.scopes());
            } else {
                tags.add(tag);
                arms.add(arm);
            }
        }
        select.otherwise().ifPresent(arms::add);
        return new Exit.Switch(select.subject(), tags, arms, select.origin());
    }
}

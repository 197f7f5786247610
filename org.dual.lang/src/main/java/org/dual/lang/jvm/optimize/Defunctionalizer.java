package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.source.Origin;

/**
 * Turns closures into structures that hold their free variables, and their entries into calls of one routine that
 * matches on them. It is done for objects with several destructors, which {@link Methods} then takes apart, and for
 * functions of which only a few can come to one place: their calls can then be inlined, or become loops.
 */
final class Defunctionalizer {
    private static final int FEW = 2;
    private static final int MOST_VARIABLES = 40;

    /** The routine that enters the closures of one sort, with an arm for each. */
    private record Dispatch(Routine routine, List<Var> parameters, List<Tag> tags, List<Scope> arms) {}

    private final Flow flow;
    private final FreeVariables free = new FreeVariables();
    private final Map<Sort, Dispatch> dispatches = new LinkedHashMap<>();
    private Routine current;

    private Defunctionalizer(Flow flow) {
        this.flow = flow;
    }

    /** Tells whether any closure was changed. */
    static boolean run(List<Routine> routines) {
        Defunctionalizer pass = new Defunctionalizer(new Flow(routines));
        Map<Sort, List<Value.Lambda>> lambdas = pass.lambdas(routines);
        lambdas.entrySet()
                .removeIf(entry -> !pass.gains(entry.getKey(), entry.getValue().size())
                        || !entry.getValue().stream().allMatch(pass::isSuitable));
        return !pass.rewrite(routines, lambdas.keySet()).isEmpty();
    }

    /** Does the same for the {@link Stages} of streams, and gives the tags of their states. */
    static Set<Tag> stages(List<Routine> routines) {
        if (routines.stream()
                .noneMatch(routine -> routine.contains(node -> node instanceof Value.Lambda lambda && lambda.once()))) {
            return Set.of();
        }
        Defunctionalizer pass = new Defunctionalizer(new Flow(routines));
        return pass.rewrite(routines, Stages.among(pass.lambdas(routines), pass.flow, pass.free));
    }

    private Set<Tag> rewrite(List<Routine> routines, Collection<Sort> chosen) {
        if (chosen.isEmpty()) {
            return Set.of();
        }
        for (Sort sort : chosen) {
            List<Var> parameters = Lists.map(sort.parameters(), parameter -> new Var(parameter.is(Role.CONSUMER)));
            dispatches.put(
                    sort, new Dispatch(new Routine("enter", false), parameters, new ArrayList<>(), new ArrayList<>()));
        }
        for (Routine routine : routines) {
            current = routine;
            routine.define(scope(routine.scope()));
        }
        Set<Tag> tags = new HashSet<>();
        for (Dispatch dispatch : dispatches.values()) {
            tags.addAll(dispatch.tags());
            Var closure = new Var(false);
            Exit select = new Exit.Switch(closure, dispatch.tags(), dispatch.arms(), Origin.NONE);
            dispatch.routine()
                    .define(new Scope(Lists.concat(List.of(closure), dispatch.parameters()), Block.of(select)));
        }
        return tags;
    }

    private Map<Sort, List<Value.Lambda>> lambdas(List<Routine> routines) {
        Map<Sort, List<Value.Lambda>> lambdas = new LinkedHashMap<>();
        for (Routine routine : routines) {
            routine.scope().body().forEachBlock(block -> {
                for (Binding binding : block.bindings()) {
                    if (binding.value() instanceof Value.Lambda lambda) {
                        lambdas.computeIfAbsent(flow.sort(binding.name()), sort -> new ArrayList<>())
                                .add(lambda);
                    }
                }
            });
        }
        return lambdas;
    }

    private boolean gains(Sort sort, int count) {
        if (!sort.isOnly(Form.CLOSURE) || sort.is(Role.WRITTEN) || sort.is(Role.WAITER)) {
            return false;
        }
        boolean isObject = !sort.is(Role.CONSUMER)
                && sort.parameters().stream()
                        .anyMatch(given -> given.isOnly(Form.STRUCTURE) && given.is(Role.CONSUMER));
        return isObject || (count <= FEW && !flow.isContinuation(sort));
    }

    /** A closure that is entered once has its object used again, which is better unless it needs none at all. */
    private boolean isSuitable(Value.Lambda lambda) {
        return !lambda.once()
                && free.of(lambda.scope()).size() + lambda.scope().parameters().size() <= MOST_VARIABLES;
    }

    private Scope scope(Scope scope) {
        Block block = scope.body().mapScopes(this::scope);
        Exit exit = block.exit();
        if (exit instanceof Exit.Jump jump && dispatches.containsKey(flow.sort(jump.target()))) {
            exit = new Exit.Call(dispatches.get(flow.sort(jump.target())).routine(), jump.operands());
        }
        return scope.withBody(new Block(Lists.map(block.bindings(), this::binding), exit));
    }

    private Binding binding(Binding binding) {
        Dispatch dispatch = dispatches.get(flow.sort(binding.name()));
        if (dispatch == null || !(binding.value() instanceof Value.Lambda lambda)) {
            return binding;
        }
        List<Var> captured = List.copyOf(free.of(lambda.scope()));
        Routine code = current.outline(
                Lists.concat(captured, lambda.scope().parameters()),
                lambda.scope().body());
        List<Var> fields = Lists.map(captured, Var::fresh);
        dispatch.tags().add(new Tag(current.name()));
        dispatch.arms()
                .add(new Scope(fields, Block.of(new Exit.Call(code, Lists.concat(fields, dispatch.parameters())))));
        return new Binding(binding.name(), new Value.Construct(Lists.last(dispatch.tags()), captured));
    }
}

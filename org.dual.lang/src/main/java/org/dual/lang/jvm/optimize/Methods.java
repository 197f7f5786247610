package org.dual.lang.jvm.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.source.Cancellation;

/**
 * Copies a routine for each destructor that it is called with. The copy takes the destructor's fields, so its
 * continuation is a parameter like any other, and can be the JVM's return address.
 */
final class Methods {
    /** How many nodes the copies may add to the program. */
    private static final int BUDGET = 30_000;

    /** A loop may push destructors without end. */
    private static final int DEEPEST = 4;

    private static final int MOST_PARAMETERS = 60;

    private record Method(Routine receiver, int position, Tag destructor) {}

    private final Map<Method, Routine> copies = new HashMap<>();
    private final Map<Routine, Integer> depths = new HashMap<>();
    private final Map<Var, Value.Construct> known = new HashMap<>();

    /** For the message that each copy was made for, the routine that it is a copy of. */
    private final Map<Var, Routine> receivers = new HashMap<>();

    private final Set<Routine> seen = new HashSet<>();
    private final Deque<Routine> unread = new ArrayDeque<>();
    private int spent;

    private Methods() {}

    /** Tells whether any copy was made. */
    static boolean run(Routine start) {
        Methods methods = new Methods();
        methods.reach(start);
        while (!methods.unread.isEmpty()) {
            Cancellation.check();
            Routine routine = methods.unread.poll();
            routine.define(methods.scope(routine.scope()));
        }
        return !methods.copies.isEmpty();
    }

    private void reach(Routine routine) {
        if (seen.add(routine)) {
            unread.add(routine);
        }
    }

    private Scope scope(Scope scope) {
        for (Binding binding : scope.body().bindings()) {
            if (binding.value() instanceof Value.Construct built) {
                known.put(binding.name(), built);
            }
        }
        Block block = scope.body().mapScopes(this::scope);
        return scope.withBody(block.exit() instanceof Exit.Call call ? new Block(block.bindings(), call(call)) : block);
    }

    private Exit call(Exit.Call call) {
        Routine callee = call.callee();
        for (int i = 0; i < call.arguments().size(); i++) {
            Value.Construct message = known.get(call.arguments().get(i));
            if (message != null && callee.scope().parameters().get(i).isConsumer() && !growsAStack(message, callee)) {
                Method method = new Method(callee, i, message.tag());
                List<Var> arguments = replace(call.arguments(), i, message.operands());
                if (copies.containsKey(method)
                        || (spent < BUDGET
                                && depths.getOrDefault(callee, 0) < DEEPEST
                                && arguments.size() <= MOST_PARAMETERS)) {
                    return call(new Exit.Call(copy(method, message), arguments));
                }
            }
        }
        reach(callee);
        return call;
    }

    /** A recursion that pushes on its own message would build all that a copy of it takes apart, at every turn. */
    private boolean growsAStack(Value.Construct message, Routine callee) {
        return message.operands().stream().anyMatch(field -> receivers.get(field) == callee);
    }

    private Routine copy(Method method, Value.Construct model) {
        Routine copy = copies.get(method);
        if (copy == null) {
            Scope general = method.receiver().scope();
            List<Var> fields = Lists.map(model.operands(), field -> new Var(field.isConsumer()));
            Binding message = new Binding(
                    general.parameters().get(method.position()), new Value.Construct(method.destructor(), fields));
            copy = method.receiver()
                    .outline(
                            replace(general.parameters(), method.position(), fields),
                            new Block(
                                    Lists.concat(
                                            List.of(message), general.body().bindings()),
                                    general.body().exit()));
            receivers.put(copy.scope().body().bindings().get(0).name(), method.receiver());
            Contractor.shrink(copy);
            spent += copy.size();
            depths.put(copy, depths.getOrDefault(method.receiver(), 0) + 1);
            copies.put(method, copy);
        }
        return copy;
    }

    private static List<Var> replace(List<Var> all, int position, List<Var> parts) {
        List<Var> replaced = new ArrayList<>(all);
        replaced.remove(position);
        replaced.addAll(position, parts);
        return replaced;
    }
}

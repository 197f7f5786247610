package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Flow;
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
 * The reductions that never copy code: a closure used once is moved to its use and entered there, a match on a known
 * structure picks its arm, one that was just matched is not built again, constants fold, and dead values go.
 */
final class Contractor {
    private static final int MOST_ROUNDS = 6;

    /** A few concatenations can make a string of any length. */
    private static final int LONGEST_FOLDED = 200;

    private final Census census;
    private final Map<Var, Var> aliases = new HashMap<>();
    private final Map<Var, Scope> waiting = new HashMap<>();
    private final Set<Var> once = new HashSet<>();
    private final Map<Var, Value> known = new HashMap<>();

    /** The structures that the enclosing matches have taken apart, which need not be built again. */
    private final Map<Value, Var> matched = new HashMap<>();

    /** The tags of types that have no other. */
    private final Set<Tag> soleTags = new HashSet<>();

    /** The variables made for evaluated bindings that no operand has named yet. */
    private final Set<Var> unused = new HashSet<>();

    private boolean changed;

    /** Whether two variables have one sort. To put one for the other would otherwise join two layouts. */
    private final BiPredicate<Var, Var> alike;

    private Contractor(Block body, BiPredicate<Var, Var> alike) {
        this.alike = alike;
        this.census = new Census(body);
    }

    static void shrink(Routine routine) {
        shrink(routine, (one, other) -> false);
    }

    /** With the sorts at hand, a structure can be used again whatever other tags its type has. */
    static void shrink(Routine routine, Flow flow) {
        shrink(routine, (one, other) -> flow.sort(one) == flow.sort(other));
    }

    private static void shrink(Routine routine, BiPredicate<Var, Var> alike) {
        boolean again = true;
        for (int round = 0; again && round < MOST_ROUNDS; round++) {
            Contractor shrinker = new Contractor(routine.scope().body(), alike);
            routine.define(shrinker.scope(routine.scope()));
            again = shrinker.changed;
        }
    }

    private Scope scope(Scope scope) {
        return scope.withBody(block(scope.body(), new ArrayList<>()));
    }

    private Block block(Block first, List<Binding> out) {
        Block block = first;
        while (true) {
            for (Binding binding : block.bindings()) {
                binding(binding, out);
            }
            Block next = reduce(block.exit(), out);
            if (next == null) {
                return new Block(out, rebuild(block.exit(), out));
            }
            changed = true;
            block = next;
        }
    }

    private void binding(Binding binding, List<Binding> out) {
        Var name = binding.name();
        Value value = binding.value();
        if (census.isDead(binding)) {
            return;
        }
        if (value instanceof Value.Lambda lambda) {
            if (lambda.once()) {
                once.add(name);
            }
            if (census.uses(name) == 1) {
                waiting.put(name, lambda.scope());
            } else {
                close(name, scope(lambda.scope()), out);
            }
            return;
        }
        Value rebuilt = value.with(useAll(value.operands(), out), Lists.map(value.scopes(), this::scope));
        Object folded = rebuilt instanceof Value.Operation operation ? fold(operation) : null;
        if (folded != null) {
            aliases.put(name, Var.constant(folded));
        } else if (rebuilt instanceof Value.Construct built && wasMatched(name, built)) {
            census.add(matched.get(rebuilt), 1);
            alias(name, matched.get(rebuilt));
        } else {
            known.put(name, rebuilt);
            out.add(new Binding(name, rebuilt));
        }
    }

    private boolean wasMatched(Var name, Value.Construct built) {
        Var subject = matched.get(built);
        return subject != null && (soleTags.contains(built.tag()) || alike.test(name, subject));
    }

    private static Object fold(Value.Operation operation) {
        if (!operation.operands().stream().allMatch(Var::isConstant)) {
            return null;
        }
        return operation
                .builtin()
                .compute(Lists.map(operation.operands(), Var::value))
                .filter(result -> !(result instanceof String text && text.length() > LONGEST_FOLDED))
                .orElse(null);
    }

    /** Binds a closure, unless all it does is to pass its arguments on to another. */
    private void close(Var name, Scope code, List<Binding> out) {
        if (code.body().bindings().isEmpty()
                && code.body().exit() instanceof Exit.Jump jump
                && jump.guard().isEmpty()
                && jump.arguments().equals(code.parameters())
                && !code.parameters().contains(jump.target())) {
            alias(name, jump.target());
        } else {
            out.add(new Binding(name, new Value.Lambda(code, once.contains(name))));
        }
    }

    private void alias(Var name, Var meaning) {
        aliases.put(name, meaning);
        census.add(meaning, census.uses(name) - 1);
    }

    private Var resolve(Var variable) {
        Var meaning = variable;
        for (Var next = aliases.get(meaning); next != null; next = aliases.get(meaning)) {
            meaning = next;
        }
        return meaning;
    }

    /** A variable as an operand. A closure that waited for this use is bound now. */
    private Var use(Var variable, List<Binding> out) {
        Var meaning = resolve(variable);
        unused.remove(meaning);
        Scope code = waiting.remove(meaning);
        if (code != null) {
            close(meaning, scope(code), out);
        }
        return resolve(meaning);
    }

    private List<Var> useAll(List<Var> variables, List<Binding> out) {
        List<Var> used = new ArrayList<>(variables.size());
        for (Var variable : variables) {
            used.add(use(variable, out));
        }
        return used;
    }

    /** The block that an exit is known to go on with, or null. */
    private Block reduce(Exit exit, List<Binding> out) {
        if (exit instanceof Exit.Jump jump && waiting.containsKey(resolve(jump.target()))) {
            Scope code = waiting.remove(resolve(jump.target()));
            for (int i = 0; i < code.parameters().size(); i++) {
                Var parameter = code.parameters().get(i);
                Var argument = jump.arguments().get(i);
                alias(parameter, census.uses(parameter) > 1 ? use(argument, out) : resolve(argument));
            }
            return code.body();
        }
        if (exit instanceof Exit.Switch select
                && known.get(resolve(select.subject())) instanceof Value.Construct built
                && select.armFor(built.tag()).isPresent()) {
            Scope arm = select.armFor(built.tag()).get();
            for (int i = 0; i < arm.parameters().size(); i++) {
                census.add(built.operands().get(i), 1);
                alias(arm.parameters().get(i), built.operands().get(i));
            }
            return arm.body();
        }
        if (exit instanceof Exit.If test && resolve(test.condition()).value() instanceof Boolean holds) {
            return holds ? test.whenTrue() : test.whenFalse();
        }
        if (exit instanceof Exit.Force force && known.get(resolve(force.shared())) instanceof Value.Ready ready) {
            census.add(ready.content(), 1);
            return Block.of(new Exit.Jump(force.continuation(), List.of(ready.content())));
        }
        return null;
    }

    private Exit rebuild(Exit exit, List<Binding> out) {
        if (exit instanceof Exit.Force force) {
            return force(resolve(force.shared()), resolve(force.continuation()), out);
        }
        List<Var> operands = useAll(exit.operands(), out);
        if (!(exit instanceof Exit.Switch select) || known.containsKey(operands.get(0))) {
            return exit.with(operands, Lists.map(exit.scopes(), this::scope));
        }
        if (select.scopes().size() == 1) {
            soleTags.addAll(select.tags());
        }
        List<Scope> arms = new ArrayList<>();
        for (Tag tag : select.tags()) {
            arms.add(arm(operands.get(0), tag, select.scopes().get(arms.size())));
        }
        select.otherwise().map(this::scope).ifPresent(arms::add);
        return exit.with(operands, arms);
    }

    private Scope arm(Var subject, Tag tag, Scope arm) {
        Value found = new Value.Construct(tag, arm.parameters());
        known.put(subject, found);
        if (!arm.parameters().isEmpty()) {
            matched.put(found, subject);
        }
        Scope shrunk = scope(arm);
        known.remove(subject);
        matched.remove(found);
        return shrunk;
    }

    private Exit force(Var shared, Var continuation, List<Binding> out) {
        if (census.uses(shared) > 1 && waiting.containsKey(continuation)) {
            // Once the demand has returned, the variable stands for its value.
            Scope code = waiting.remove(continuation);
            Var evaluated = shared.fresh();
            Value ready = new Value.Ready(code.parameters().get(0));
            census.add(code.parameters().get(0), 2);
            known.put(evaluated, ready);
            aliases.put(shared, evaluated);
            unused.add(evaluated);
            Block body = block(code.body(), new ArrayList<>());
            if (!unused.remove(evaluated)) {
                body = new Block(Lists.concat(List.of(new Binding(evaluated, ready)), body.bindings()), body.exit());
                changed = true;
            }
            aliases.remove(shared);
            close(continuation, code.withBody(body), out);
        }
        Var waiter = use(continuation, out);
        return census.uses(shared) == 1 && runAtOnce(shared, out)
                ? new Exit.Jump(shared, List.of(waiter))
                : new Exit.Force(shared, waiter);
    }

    /** The newest shared binding, demanded here and used nowhere else, is a plain closure: nothing waits behind it. */
    private boolean runAtOnce(Var shared, List<Binding> out) {
        for (int i = out.size() - 1; i >= 0; i--) {
            if (out.get(i).value() instanceof Value.Delay delay) {
                if (out.get(i).name() != shared) {
                    return false;
                }
                out.set(i, new Binding(shared, new Value.Lambda(delay.scope())));
                changed = true;
                return true;
            }
        }
        return false;
    }
}

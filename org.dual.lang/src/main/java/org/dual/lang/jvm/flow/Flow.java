package org.dual.lang.jvm.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Mutable;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.runtime.rows.Effect;
import org.dual.lang.source.Cancellation;

/** Finds the sort of every variable of a whole program, by unification in nearly linear time. */
public final class Flow {
    private final Map<Var, Sort> sorts = new HashMap<>();
    private final Map<Sort, Boolean> continuations = new HashMap<>();
    private final List<Var> guarded = new ArrayList<>();
    private final List<Sort> elements = new ArrayList<>();

    public Flow(List<Routine> routines) {
        for (Routine routine : routines) {
            Cancellation.check();
            routine.scope().body().forEachBlock(this::block);
        }
        for (Var target : guarded) {
            if (sort(target).has(Form.FREE_NAME)) {
                write(sort(target).parameters().get(0));
            }
        }
    }

    public Sort sort(Var variable) {
        Sort sort = sorts.get(variable);
        if (sort == null) {
            sort = new Sort();
            if (variable.isConstant()) {
                sort.add(Form.ofConstant(variable.value()));
            } else if (variable.isConsumer()) {
                sort.add(Role.CONSUMER);
            }
            if (variable.isReturnAddress()) {
                sort.add(Role.RETURN_ADDRESS);
            }
            sorts.put(variable, sort);
        }
        return sort.find();
    }

    public List<Sort> sorts(List<Var> variables) {
        return Lists.map(variables, this::sort);
    }

    /** The sorts of what arrays and references hold. */
    List<Sort> stored() {
        return Lists.map(elements, Sort::find);
    }

    /** A closure that takes a continuation is a function, and any other is a continuation. */
    public boolean isContinuation(Sort sort) {
        if (!sort.isCallable()) {
            return false;
        }
        Boolean known = continuations.get(sort);
        if (known == null) {
            // In a cycle of sorts the side in the source decides.
            continuations.put(sort, sort.is(Role.CONSUMER) || sort.is(Role.WAITER));
            known = sort.is(Role.WAITER)
                    || sort.is(Role.RETURN_ADDRESS)
                    || sort.has(Form.FREE_NAME)
                    || sort.parameters().stream().noneMatch(this::isContinuation);
            continuations.put(sort, known);
        }
        return known;
    }

    /** Whether an operation has no effect and cannot fail, not even on a free name. */
    public boolean isHarmless(Value.Operation operation) {
        for (int i = 0; i < operation.operands().size(); i++) {
            if (!sort(operation.operands().get(i))
                    .primitive()
                    .equals(operation.builtin().input(i))) {
                return false;
            }
        }
        return operation.builtin().effect() == Effect.NONE || operation.dividesSafely();
    }

    /** Whether an exit may end the run, by failing or by meeting what it has no case for. */
    public boolean mayStop(Exit exit) {
        if (exit instanceof Exit.Switch select) {
            Sort subject = sort(select.subject());
            return select.otherwise().isEmpty()
                    && !(subject.isOnly(Form.STRUCTURE) && select.tags().containsAll(subject.tags()));
        }
        if (exit instanceof Exit.If test) {
            return !sort(test.condition()).isOnly(Form.BOOL);
        }
        return exit instanceof Exit.Fail
                || (exit instanceof Exit.Jump jump && !sort(jump.target()).isOnly(Form.CLOSURE));
    }

    /** A new variable of a known sort. */
    public Var variable(Sort sort) {
        Var variable = new Var(false);
        sorts.put(variable, sort);
        return variable;
    }

    private void block(Block block) {
        for (Binding binding : block.bindings()) {
            value(sort(binding.name()), binding.value());
        }
        exit(block.exit());
    }

    private void value(Sort sort, Value value) {
        if (value instanceof Value.Construct built) {
            sort.add(Form.STRUCTURE);
            sort.build(built.tag());
            sort.requireFields(built.tag(), sorts(built.operands()));
            for (Var field : built.operands()) {
                sort(field).add(Role.FIELD);
            }
        } else if (value instanceof Value.Lambda lambda) {
            sort.add(Form.CLOSURE);
            sort.requireParameters(sorts(lambda.scope().parameters()));
        } else if (value instanceof Value.Delay delay) {
            sort.add(Form.THUNK);
            share(sort, sort(delay.scope().parameters().get(0)), new Sort());
        } else if (value instanceof Value.Ready ready) {
            share(sort, new Sort(), sort(ready.content()));
        } else if (value instanceof Value.Operation operation) {
            operation(sort, operation);
        } else if (value instanceof Value.Argument argument) {
            sort.add(Form.of(argument.type()));
            if (argument.optional()) {
                sort.add(Form.FREE_NAME);
            }
        } else if (value instanceof Value.Calm) {
            sort.add(Form.BOOL);
        } else if (value instanceof Value.FreeName) {
            sort.add(Form.FREE_NAME);
        } else if (value instanceof Value.Fetch fetch) {
            sort(fetch.stack()).requireFields(fetch.slot(), List.of(sort));
        } else if (value instanceof Value.Push push) {
            push(sort, push);
        }
    }

    private void operation(Sort result, Value.Operation operation) {
        Builtin builtin = operation.builtin();
        Type resultType = builtin.result().orElseThrow();
        keepBoxed(operation);
        Primitive.of(resultType).map(Form::of).ifPresent(result::add);
        if (builtin.signature().typeParameters().isEmpty()) {
            return;
        }
        Sort element = new Sort();
        element.add(Role.BOXED);
        elements.add(element);
        if (Types.headOf(resultType, Mutable.class).isPresent()) {
            result.add(Form.ARRAY);
        }
        instantiate(result, resultType, element);
        for (int i = 0; i < builtin.inputs().size(); i++) {
            instantiate(sort(operation.operands().get(i)), builtin.inputs().get(i), element);
        }
    }

    /** Lets the type parameter of a row stand for one sort. */
    private static void instantiate(Sort sort, Type type, Sort element) {
        if (Types.headOf(type, Mutable.class).isPresent()) {
            sort.requireElement(element);
        } else if (Types.headOf(type, TypeVar.class).isPresent()) {
            sort.unify(element);
        }
    }

    /** All stacks of one routine have one sort, with a field for each variable that is ever pushed. */
    private void push(Sort stack, Value.Push push) {
        stack.add(Form.SPILL);
        stack.build(push.slot());
        stack.requireFields(push.slot(), List.of(sort(push.operands().get(0))));
        if (push.operands().size() > 1) {
            stack.unify(sort(push.operands().get(1)));
        }
    }

    private static void share(Sort shared, Sort waiter, Sort content) {
        shared.add(Form.SHARED);
        shared.requireWaiter(waiter);
        waiter.add(Form.CLOSURE);
        waiter.add(Role.WAITER);
        waiter.requireParameters(List.of(content));
        content.add(Role.SHARED_VALUE);
    }

    private void exit(Exit exit) {
        if (exit instanceof Exit.Call call) {
            Sort.unifyAll(sorts(call.callee().scope().parameters()), sorts(call.arguments()));
        } else if (exit instanceof Exit.Jump jump) {
            sort(jump.target()).requireParameters(sorts(jump.arguments()));
            sort(jump.target()).add(Role.BOXED);
            if (jump.guard().isPresent()) {
                guarded.add(jump.target());
            }
        } else if (exit instanceof Exit.Force force) {
            share(sort(force.shared()), sort(force.continuation()), new Sort());
        } else if (exit instanceof Exit.Probe probe) {
            share(
                    sort(probe.shared()),
                    new Sort(),
                    sort(probe.evaluated().parameters().get(0)));
        } else if (exit instanceof Exit.Switch select) {
            for (int i = 0; i < select.tags().size(); i++) {
                List<Sort> fields = sorts(select.scopes().get(i).parameters());
                sort(select.subject()).requireFields(select.tags().get(i), fields);
            }
        } else {
            keepBoxed(exit);
        }
    }

    private void keepBoxed(Node node) {
        for (Var operand : node.operands()) {
            sort(operand).add(Role.BOXED);
        }
    }

    /** A structure that may be written keeps its fields as the source has them. */
    private static void write(Sort sort) {
        sort.add(Role.BOXED);
        if (!sort.add(Role.WRITTEN)) {
            return;
        }
        for (Tag tag : sort.tags()) {
            List<Sort> fields = sort.fields(tag);
            for (int i = 0; i < fields.size(); i++) {
                fields.get(i).add(Role.BOXED);
                if (tag.isWritten(i)) {
                    write(fields.get(i));
                }
            }
        }
    }
}

package org.dual.lang.jvm.emit;

import java.util.HashSet;
import java.util.Set;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.objectweb.asm.Type;

/** Writes the code that computes a value into a new variable. */
final class Bindings {
    private final Frame frame;
    private final Assembler code;
    private final Generator generator;
    private final Routine routine;
    private final RowCalls rows;

    /** The variables that hold the same structure in every run of the method, which its class builds once. */
    private final Set<Var> closed = new HashSet<>();

    private final Set<Var> absent = new HashSet<>();
    private Bindings initializer;

    Bindings(Frame frame, Routine routine) {
        this.frame = frame;
        this.code = frame.code;
        this.generator = frame.generator;
        this.routine = routine;
        this.rows = new RowCalls(frame);
    }

    void bind(Binding binding) {
        Sort sort = generator.plan.sort(binding.name());
        Value value = binding.value();
        if (value instanceof Value.Operation operation && operation.builtin().givesUnit()) {
            rows.call(sort, operation);
            return;
        }
        if (value instanceof Value.Absent) {
            absent.add(binding.name());
        }
        if (isClosed(value)) {
            bindOnce(binding);
        } else {
            compute(binding);
        }
    }

    boolean isAbsent(Var variable) {
        return absent.contains(variable);
    }

    private void compute(Binding binding) {
        Sort sort = generator.plan.sort(binding.name());
        code.convert(push(sort, binding.value()), generator.types.of(sort));
        frame.store(binding.name());
    }

    private boolean isClosed(Value value) {
        return ((value instanceof Value.Construct built && !built.tag().isFrame()) || value instanceof Value.Ready)
                && value.operands().stream().allMatch(operand -> operand.isConstant() || closed.contains(operand));
    }

    private void bindOnce(Binding binding) {
        closed.add(binding.name());
        if (initializer == null) {
            initializer = new Bindings(new Frame(generator, code.file.initializer(), 0), routine);
        }
        initializer.compute(binding);
        if (binding.value().operands().isEmpty()) {
            compute(binding);
            return;
        }
        initializer.frame.load(binding.name());
        code.file.constant(frame.typeOf(binding.name())).accept(code);
        frame.store(binding.name());
    }

    private Type push(Sort sort, Value value) {
        if (value instanceof Value.Construct built && sort.isCounter()) {
            return new Counters(frame).build(built);
        }
        if (value instanceof Value.Construct built) {
            return built.tag().isFrame() ? new PackedFrames(frame, sort).push(built) : construct(sort, built, null);
        }
        if (value instanceof Value.Operation operation) {
            return rows.call(sort, operation);
        }
        if (value instanceof Value.Calm calm) {
            generator.pushMachine(code);
            code.callVirtual(Jvm.MACHINE, calm.disturbed() ? "disturb" : "isCalm", Type.BOOLEAN_TYPE);
            return Type.BOOLEAN_TYPE;
        }
        if (value instanceof Value.Absent) {
            code.pushNothing(generator.types.of(sort));
            return generator.types.of(sort);
        }
        if (value instanceof Value.Lambda lambda) {
            frame.create(generator.closure(sort, lambda, routine));
        } else if (value instanceof Value.Delay delay) {
            delay(sort, delay);
        } else if (value instanceof Value.Ready ready) {
            frame.load(ready.content(), Jvm.OBJECT);
        } else if (value instanceof Value.Input input) {
            input(input);
        } else {
            spill(value);
        }
        return Jvm.OBJECT;
    }

    /** Builds a structure, with null in place of the operand {@code hole}. */
    Type construct(Sort sort, Value.Construct built, Var hole) {
        if (built.tag() == Representation.nullTag(sort)) {
            code.aconst(null);
            return generator.types.of(sort);
        }
        ClassShape shape = generator.types.structure(sort, built.tag());
        shape.create(code, index -> {
            Var operand = built.operands().get(index);
            if (operand == hole) {
                code.aconst(null);
            } else {
                frame.load(operand, shape.fields().get(index).type());
            }
        });
        return shape.type();
    }

    private void delay(Sort sort, Value.Delay delay) {
        frame.create(generator.thunk(sort, delay.scope(), routine));
        if (generator.plan.laziness().isTracked(sort)) {
            code.dup();
            generator.pushHeap(code);
            code.swap();
            String method = generator.plan.conventions().of(sort).isDirect() ? "add" : "addResumable";
            code.callVirtual(Jvm.HEAP, method, Type.VOID_TYPE, Jvm.TRACKED_THUNK);
            if (generator.plan.laziness().isStored(sort)) {
                code.dup();
                code.iconst(1);
                code.put(Jvm.TRACKED_THUNK, "storable", Type.BOOLEAN_TYPE);
            }
        }
    }

    private void input(Value.Input input) {
        if (input instanceof Value.Argument argument) {
            generator.pushMachine(code);
            code.iconst(argument.index());
            code.pushString(argument.name());
            code.callVirtual(Jvm.MACHINE, "argument", Jvm.OBJECT, Type.INT_TYPE, Jvm.STRING);
        } else if (input instanceof Value.FreeName free) {
            code.anew(Jvm.FREE);
            code.dup();
            code.pushString(free.name());
            code.iconst(free.consumer() ? 1 : 0);
            code.callConstructor(Jvm.FREE, Jvm.STRING, Type.BOOLEAN_TYPE);
        }
    }

    private void spill(Value value) {
        if (value instanceof Value.Fetch fetch) {
            frame.load(fetch.stack());
            code.iconst(fetch.height());
            code.callStatic(Jvm.SPILL, "fetch", Jvm.OBJECT, Jvm.OBJECT, Type.INT_TYPE);
            return;
        }
        code.anew(Jvm.SPILL);
        code.dup();
        if (value.operands().size() > 1) {
            frame.load(value.operands().get(1));
        } else {
            code.aconst(null);
        }
        frame.load(value.operands().get(0), Jvm.OBJECT);
        code.callConstructor(Jvm.SPILL, Jvm.OBJECT, Jvm.OBJECT);
    }
}

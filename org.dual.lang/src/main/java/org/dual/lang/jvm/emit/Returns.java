package org.dual.lang.jvm.emit;

import org.dual.lang.calculus.Builtin;
import org.dual.lang.jvm.flow.Accumulation;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Value;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What a method does with its result before it returns: update a thunk, or finish the steps of a {@link Accumulation}. */
final class Returns {
    private final Procedure procedure;
    private final Frame frame;
    private final Assembler code;
    private final Bindings values;
    private final Plan plan;

    /** The first such recursion in the routine, or null. */
    private Accumulation model;

    /** The sum or product so far, or else the outermost structure. */
    private int accumulator;

    private int innermost;

    /** The depth that the recursion would have had. */
    private int depth;

    Returns(Procedure procedure, Frame frame, Bindings values) {
        this.procedure = procedure;
        this.frame = frame;
        this.code = frame.code;
        this.values = values;
        this.plan = frame.generator.plan;
    }

    void begin() {
        if (procedure.kind() != Procedure.Kind.ROUTINE
                || !procedure.isDirect()
                || plan.calls().isCyclic(procedure.convention())) {
            return;
        }
        procedure
                .body()
                .forEachBlock(
                        block -> model = model != null ? model : Accumulation.at(block, procedure.routine(), plan));
        if (model == null) {
            return;
        }
        if (model.step().value() instanceof Value.Operation operation) {
            code.lconst(operation.builtin() == Builtin.ADD ? 0 : 1);
            accumulator = storeNew(Type.LONG_TYPE);
        } else if (leavesHoles()) {
            code.aconst(null);
            accumulator = storeNew(Jvm.OBJECT);
            code.aconst(null);
            innermost = storeNew(Jvm.OBJECT);
        }
        code.iconst(0);
        depth = storeNew(Type.INT_TYPE);
    }

    /** The cells of a counter need no holes, since the depth counts them. */
    private boolean leavesHoles() {
        return model.step().value() instanceof Value.Construct
                && !plan.sort(model.step().name()).isCounter();
    }

    private int storeNew(Type type) {
        int slot = frame.reserve(type);
        code.store(slot, type);
        return slot;
    }

    /** Takes the step that follows the block's recursive call, if it can be taken now. */
    boolean accumulate(Block block) {
        Accumulation recursion = model == null ? null : Accumulation.at(block, procedure.routine(), plan);
        if (recursion == null || !recursion.isLike(model)) {
            return false;
        }
        recursion.before().forEach(values::bind);
        if (recursion.step().value() instanceof Value.Construct built && leavesHoles()) {
            values.construct(plan.sort(recursion.step().name()), built, recursion.result());
            code.dup();
            fillHole();
            code.store(innermost, Jvm.OBJECT);
        } else if (recursion.step().value() instanceof Value.Operation) {
            frame.load(recursion.step().value().operands().get(1 - recursion.hole()));
            combine();
            code.store(accumulator, Type.LONG_TYPE);
        }
        code.load(depth, Type.INT_TYPE);
        code.callStatic(Jvm.OPERATIONS, "deeper", Type.INT_TYPE, Type.INT_TYPE);
        code.store(depth, Type.INT_TYPE);
        return true;
    }

    private void combine() {
        code.load(accumulator, Type.LONG_TYPE);
        code.visitInsn(((Value.Operation) model.step().value()).builtin() == Builtin.ADD ? Opcodes.LADD : Opcodes.LMUL);
    }

    /** Pops a value into the innermost structure, or makes it the outermost. */
    private void fillHole() {
        ClassShape shape = frame.generator.types.structure(
                plan.sort(model.step().name()), ((Value.Construct) model.step().value()).tag());
        Label first = new Label();
        Label done = new Label();
        code.load(innermost, Jvm.OBJECT);
        code.ifnull(first);
        code.load(innermost, Jvm.OBJECT);
        code.swap();
        shape.put(code, model.hole());
        code.goTo(done);
        code.mark(first);
        code.store(accumulator, Jvm.OBJECT);
        code.mark(done);
    }

    private void finishSteps() {
        if (leavesHoles()) {
            fillHole();
            code.load(accumulator, Jvm.OBJECT);
        } else if (model.step().value() instanceof Value.Operation) {
            combine();
        } else {
            code.load(depth, Type.INT_TYPE);
            code.cast(Type.INT_TYPE, Type.LONG_TYPE);
            new Counters(frame).add();
        }
    }

    /** Returns the value of the given type that is on the stack. */
    void leave(Type found) {
        Type returned = procedure.method().getReturnType();
        code.convert(found, returned);
        if (model != null) {
            finishSteps();
        }
        if (procedure.kind() == Procedure.Kind.TRACKED_THUNK) {
            frame.generator.pushHeap(code);
            code.load(frame.heapSlot, Jvm.OBJECT);
            code.callVirtual(Jvm.HEAP, "close", Type.VOID_TYPE, Jvm.OBJECT);
        }
        if (procedure.kind() == Procedure.Kind.THUNK || procedure.kind() == Procedure.Kind.TRACKED_THUNK) {
            code.load(0, Jvm.OBJECT);
            code.swap();
            code.dupX1();
            code.put(Jvm.THUNK, "value", Jvm.OBJECT);
        }
        code.areturn(returned);
    }
}

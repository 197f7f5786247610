package org.dual.lang.jvm.emit;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the blocks of one method: their values, their labels and their branches. */
final class Body {
    final Procedure procedure;
    final Frame frame;
    final Bindings values;
    final JoinPoints labels;
    final Returns returns;
    final Label loop = new Label();
    private final Assembler code;
    private final Plan plan;
    private final Transfers transfers;

    private Body(Procedure procedure, Frame frame) {
        this.procedure = procedure;
        this.frame = frame;
        this.code = frame.code;
        this.plan = frame.generator.plan;
        this.values = new Bindings(frame, procedure.routine());
        this.labels = new JoinPoints(this);
        this.returns = new Returns(procedure, frame, values);
        this.transfers = new Transfers(this);
    }

    static void write(Procedure procedure, Frame frame) {
        Body body = new Body(procedure, frame);
        body.returns.begin();
        frame.code.mark(body.loop);
        Supervision supervision = frame.generator.supervision;
        if (supervision != Supervision.NONE && procedure.kind() != Procedure.Kind.PENDING) {
            frame.generator.pushMachine(frame.code);
            frame.code.callVirtual(Jvm.MACHINE, supervision == Supervision.FUEL ? "step" : "poll", Type.VOID_TYPE);
        }
        if (procedure.isDirect() && frame.generator.plan.calls().isRecursive(procedure.convention())) {
            body.recursive();
        } else {
            body.block(procedure.body());
        }
        frame.code.end();
    }

    /** Writes code that may have millions of frames, each of which would pay for a throw or for a missing class. */
    private void recursive() {
        Label start = new Label();
        Label handler = new Label();
        code.preloadClasses();
        code.visitTryCatchBlock(start, handler, handler, null);
        code.mark(start);
        block(procedure.body());
        code.mark(handler);
        frame.generator.pushMachine(code);
        code.swap();
        code.dupX1();
        code.put(Jvm.MACHINE, "thrown", Type.getType(Throwable.class));
        code.athrow();
    }

    void block(Block block) {
        Value.Operation comparison = comparisonOnlyFor(block);
        List<Binding> bindings = comparison == null ? block.bindings() : Lists.withoutLast(block.bindings());
        Deque<Var> own = new ArrayDeque<>();
        for (Binding binding : bindings) {
            if (plan.conventions().isLabel(binding.name())) {
                labels.declare(binding.name(), ((Value.Lambda) binding.value()).scope());
                own.push(binding.name());
            } else {
                values.bind(binding);
            }
        }
        Exit exit = block.exit();
        if (returns.accumulate(block)) {
            transfers.loop((Exit.Call) exit);
        } else if (exit instanceof Exit.Transfer transfer) {
            transfers.write(transfer);
        } else if (exit instanceof Exit.If test) {
            branch(test, comparison);
        } else if (exit instanceof Exit.Switch select) {
            new Matches(this).select(select);
        } else if (exit instanceof Exit.Probe probe) {
            new Matches(this).probe(probe);
        } else if (exit instanceof Exit.Fail fail) {
            frame.loadOperand(fail.message(), Primitive.STRING, fail.origin());
            frame.generator.pushSite(code, fail.origin());
            Method row = fail.row().method();
            code.callStatic(
                    Type.getType(row.getDeclaringClass()), row.getName(), Type.VOID_TYPE, Type.getArgumentTypes(row));
            // The verifier does not know that the row throws.
            code.visitInsn(Opcodes.ACONST_NULL);
            code.athrow();
        }
        own.forEach(labels::finish);
    }

    private Value.Operation comparisonOnlyFor(Block block) {
        if (block.exit() instanceof Exit.If test && !block.bindings().isEmpty()) {
            Binding last = Lists.last(block.bindings());
            if (last.name() == test.condition()
                    && RowCalls.isComparison(last.value())
                    && plan.conventions().uses(last.name()) == 1) {
                return (Value.Operation) last.value();
            }
        }
        return null;
    }

    private void branch(Exit.If test, Value.Operation comparison) {
        Label no = new Label();
        if (comparison != null) {
            new RowCalls(frame).jumpUnless(comparison, no);
        } else {
            frame.loadOperand(test.condition(), Primitive.BOOL, test.origin());
            code.ifeq(no);
        }
        Frame.State state = frame.save();
        block(test.whenTrue());
        code.mark(no);
        frame.restore(state);
        block(test.whenFalse());
    }
}

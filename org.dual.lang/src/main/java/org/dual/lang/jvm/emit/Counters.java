package org.dual.lang.jvm.emit;

import java.util.List;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the structures of a {@link Sort#isCounter counter} as the number of their cells. */
final class Counters {
    private final Frame frame;
    private final Assembler code;

    Counters(Frame frame) {
        this.frame = frame;
        this.code = frame.code;
    }

    Type build(Value.Construct built) {
        if (built.operands().isEmpty()) {
            code.lconst(0);
        } else {
            frame.load(built.operands().get(0));
            code.lconst(1);
            add();
        }
        return Type.LONG_TYPE;
    }

    /** Adds the two counts on the stack. */
    void add() {
        code.callStatic(Jvm.OPERATIONS, "longer", Type.LONG_TYPE, Type.LONG_TYPE, Type.LONG_TYPE);
    }

    void jumpUnless(Var subject, Tag tag, Label next) {
        frame.load(subject);
        code.lconst(0);
        code.lcmp();
        // With an order in place of an equation, the JIT compiler sees a counted loop.
        code.visitJumpInsn(tag == frame.generator.plan.sort(subject).emptyTag() ? Opcodes.IFGT : Opcodes.IFLE, next);
    }

    void takeApart(Var subject, List<Var> fields) {
        for (Var rest : fields) {
            frame.load(subject);
            code.lconst(1);
            code.sub(Type.LONG_TYPE);
            frame.store(rest);
        }
    }
}

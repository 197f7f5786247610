package org.dual.lang.jvm.emit;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dual.lang.jvm.flow.Convention;
import org.dual.lang.jvm.flow.Sort;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * How direct code returns its results. One is the method's own. The others go through static fields of the
 * start class; if they are too many for that, all are put in one object.
 */
final class ResultPassing {
    static final int REGISTERS = 8;

    private final Frame frame;
    private final Assembler code;
    private final Generator generator;
    private final List<Sort> results;
    private final int own;

    ResultPassing(Frame frame, Convention convention) {
        this.frame = frame;
        this.code = frame.code;
        this.generator = frame.generator;
        this.results = convention.results();
        this.own = ownResult(results);
    }

    /** The index of the result that the method itself returns, or {@link Frame#ABSENT} if they go in an object. */
    static int ownResult(List<Sort> results) {
        if (results.size() > REGISTERS) {
            return Frame.ABSENT;
        }
        return IntStream.range(0, results.size())
                .filter(i -> Jvm.isReference(Jvm.erased(results.get(i))))
                .findFirst()
                .orElse(0);
    }

    static String register(int index, Type type) {
        return (Jvm.isReference(type) ? "object" : type.getClassName()) + index;
    }

    /**
     * Leaves what the method returns on the stack. The callback pushes the result with the given index. A result that is
     * absent leaves its field alone, which for an object is null between returns.
     */
    void give(IntConsumer push, IntPredicate absent) {
        if (own == Frame.ABSENT) {
            generator.types.tuple(results).create(code, push);
            return;
        }
        for (int i = 0; i < results.size(); i++) {
            if (i == own) {
                push.accept(i);
            } else if (!absent.test(i)) {
                push.accept(i);
                accessRegister(Opcodes.PUTSTATIC, i);
            }
        }
    }

    /** Takes what a method returned from the stack, and gives a callback that must push each result in turn. */
    IntConsumer take(Type returned) {
        if (results.size() <= 1) {
            return index -> code.convert(returned, generator.types.of(results.get(0)));
        }
        Type type = own == Frame.ABSENT ? generator.types.tuple(results).type() : generator.types.of(results.get(own));
        int slot = frame.reserve(type);
        code.convert(returned, type);
        code.store(slot, type);
        return index -> {
            if (own == Frame.ABSENT) {
                code.load(slot, type);
                generator.types.tuple(results).get(code, index, generator.types.of(results.get(index)));
            } else if (index == own) {
                code.load(slot, type);
            } else {
                accessRegister(Opcodes.GETSTATIC, index);
            }
            if (index == results.size() - 1 && results.stream().anyMatch(generator.plan.laziness()::leadsToThunk)) {
                code.aconst(null);
                code.store(slot, type);
            }
        };
    }

    private void accessRegister(int opcode, int index) {
        Type type = generator.types.of(results.get(index));
        code.visitFieldInsn(
                opcode,
                generator.start.getInternalName(),
                register(index, type),
                Jvm.erase(type).getDescriptor());
        if (opcode == Opcodes.GETSTATIC && Jvm.isReference(type)) {
            Label clear = new Label();
            code.dup();
            code.ifnull(clear);
            code.aconst(null);
            accessRegister(Opcodes.PUTSTATIC, index);
            code.mark(clear);
            code.convert(Jvm.OBJECT, type);
        }
    }
}

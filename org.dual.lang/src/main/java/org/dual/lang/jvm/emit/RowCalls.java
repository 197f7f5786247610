package org.dual.lang.jvm.emit;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.runtime.rows.Cells;
import org.dual.lang.runtime.rows.Effect;
import org.dual.lang.runtime.rows.JvmArrays;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a primitive as a call of its row's method, or as the one instruction that the JVM has for it. */
final class RowCalls {
    /** By operator, the instruction on {@code int}, from which those on {@code long} and {@code double} follow. */
    private static final Map<String, Integer> ARITHMETIC =
            Map.of("+", Opcodes.IADD, "-", Opcodes.ISUB, "*", Opcodes.IMUL, "/", Opcodes.IDIV, "%", Opcodes.IREM);

    /** The jump that is taken if a comparison of integers is false. */
    private static final Map<Builtin, Integer> UNLESS = Map.of(
            Builtin.EQ, Opcodes.IFNE,
            Builtin.NE, Opcodes.IFEQ,
            Builtin.LT, Opcodes.IFGE,
            Builtin.LE, Opcodes.IFGT,
            Builtin.GT, Opcodes.IFLE,
            Builtin.GE, Opcodes.IFLT);

    private final Frame frame;
    private final Assembler code;
    private final Generator generator;

    RowCalls(Frame frame) {
        this.frame = frame;
        this.code = frame.code;
        this.generator = frame.generator;
    }

    /** Gives the type of what it leaves on the stack. */
    Type call(Sort result, Value.Operation operation) {
        Builtin builtin = operation.builtin();
        Method method = builtin.method();
        if (builtin.effect() == Effect.STATE) {
            return onJvmArray(result, operation);
        }
        if (!builtin.effect().isFunctional()) {
            generator.pushMachine(code);
            code.callVirtual(Jvm.MACHINE, "world", Jvm.WORLD);
        }
        loadOperands(operation);
        Type returned = Type.getReturnType(method);
        Optional<Integer> instruction = builtin.operator().map(ARITHMETIC::get);
        if (instruction.isPresent() && (!builtin.canFail() || operation.dividesSafely())) {
            code.visitInsn(returned.getOpcode(instruction.get()));
        } else {
            pushSite(operation);
            code.callStatic(
                    Type.getType(method.getDeclaringClass()),
                    method.getName(),
                    returned,
                    Type.getArgumentTypes(method));
        }
        return returned;
    }

    /** Calls the method's namesake for the elements' type. */
    private Type onJvmArray(Sort result, Value.Operation operation) {
        Method method = operation.builtin().method();
        boolean makes = Cells.class.isAssignableFrom(method.getReturnType());
        Sort array = makes ? result : generator.plan.sort(operation.operands().get(0));
        Type element = Jvm.erased(array.element());
        List<Class<?>> declared = List.of(method.getParameterTypes());
        List<Type> parameters = Lists.map(declared.subList(makes ? 1 : 0, declared.size()), type -> at(type, element));
        for (int i = 0; i < operation.operands().size(); i++) {
            Var operand = operation.operands().get(i);
            Optional<Primitive> primitive = operation.builtin().input(i);
            if (primitive.isPresent()) {
                frame.loadOperand(operand, primitive.get(), operation.origin());
            } else if (i == 0 && !makes && !array.isOnly(Form.ARRAY)) {
                frame.load(operand, Jvm.OBJECT);
                generator.pushSite(code, operation.origin());
                code.callStatic(Jvm.OPERATIONS, "asArray", Jvm.OBJECT, Jvm.OBJECT, Type.INT_TYPE);
                code.convert(Jvm.OBJECT, parameters.get(i));
            } else {
                frame.load(operand, parameters.get(i));
            }
        }
        pushSite(operation);
        Type returned = at(method.getReturnType(), element);
        code.callStatic(Type.getType(JvmArrays.class), method.getName(), returned, parameters.toArray(new Type[0]));
        return returned;
    }

    private static Type at(Class<?> declared, Type element) {
        if (Cells.class.isAssignableFrom(declared)) {
            return Jvm.arrayOf(element);
        }
        return declared == Object.class ? element : Type.getType(declared);
    }

    private void loadOperands(Value.Operation operation) {
        for (int i = 0; i < operation.operands().size(); i++) {
            frame.loadOperand(
                    operation.operands().get(i), operation.builtin().input(i).orElseThrow(), operation.origin());
        }
    }

    private void pushSite(Value.Operation operation) {
        if (operation.builtin().canFail()) {
            generator.pushSite(code, operation.origin());
        }
    }

    /** Whether {@link #jumpUnless} can test it without making a truth value. */
    static boolean isComparison(Value value) {
        return value instanceof Value.Operation operation && UNLESS.containsKey(operation.builtin());
    }

    void jumpUnless(Value.Operation comparison, Label target) {
        loadOperands(comparison);
        code.lcmp();
        code.visitJumpInsn(UNLESS.get(comparison.builtin()), target);
    }
}

package org.dual.lang.jvm.emit;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A public class of public members. */
final class ClassFile extends ClassWriter {
    private final Type type;

    ClassFile(int access, Type type, Type parent) {
        super(COMPUTE_FRAMES);
        this.type = type;
        int flags = Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER | access;
        visit(Opcodes.V17, flags, type.getInternalName(), null, parent.getInternalName(), null);
    }

    /** Every variable is cast to the type of its sort, so two types meet only in a dead slot or as objects. */
    @Override
    protected String getCommonSuperClass(String one, String other) {
        return Jvm.OBJECT.getInternalName();
    }

    Assembler method(int access, String name, Type descriptor) {
        return new Assembler(visitMethod(Opcodes.ACC_PUBLIC | access, name, descriptor.getDescriptor(), null, null));
    }

    void abstractMethod(String name, Type descriptor) {
        visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, name, descriptor.getDescriptor(), null, null);
    }

    void field(int access, String name, Type fieldType) {
        visitField(Opcodes.ACC_PUBLIC | access, name, fieldType.getDescriptor(), null, null);
    }

    /** The class's one constant, which holds a new instance of its type. */
    void constant(String name, Type instance) {
        field(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, name, instance);
        Assembler code = method(Opcodes.ACC_STATIC, "<clinit>", Type.getMethodType(Type.VOID_TYPE));
        code.anew(instance);
        code.dup();
        code.callConstructor(instance);
        code.putstatic(type.getInternalName(), name, instance.getDescriptor());
        code.areturn(Type.VOID_TYPE);
        code.end();
    }
}

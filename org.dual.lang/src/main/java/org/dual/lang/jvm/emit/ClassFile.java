package org.dual.lang.jvm.emit;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A public class of public members. */
final class ClassFile extends ClassWriter {
    private final Type type;
    private final Set<String> preloaded = new LinkedHashSet<>();
    private Assembler initializer;
    private int constants;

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
        return new Assembler(
                visitMethod(Opcodes.ACC_PUBLIC | access, name, descriptor.getDescriptor(), null, null), this);
    }

    void preload(String name) {
        preloaded.add(name);
    }

    void abstractMethod(String name, Type descriptor) {
        visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, name, descriptor.getDescriptor(), null, null);
    }

    void field(int access, String name, Type fieldType) {
        visitField(Opcodes.ACC_PUBLIC | access, name, fieldType.getDescriptor(), null, null);
    }

    /** The code that runs when the class is loaded. */
    Assembler initializer() {
        if (initializer == null) {
            initializer = method(Opcodes.ACC_STATIC, "<clinit>", Type.getMethodType(Type.VOID_TYPE));
        }
        return initializer;
    }

    /** Declares a constant that holds a new instance of its type. */
    void constant(String name, Type instance) {
        initializer().anew(instance);
        initializer.dup();
        initializer.callConstructor(instance);
        keep(name, instance);
    }

    /** Declares a constant that holds what the initializer has on its stack, and gives the code that reads it. */
    Consumer<Assembler> constant(Type constantType) {
        String name = "constant" + constants++;
        keep(name, constantType);
        return code -> code.getstatic(type.getInternalName(), name, constantType.getDescriptor());
    }

    private void keep(String name, Type constantType) {
        field(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, name, constantType);
        initializer.putstatic(type.getInternalName(), name, constantType.getDescriptor());
    }

    byte[] finish() {
        if (initializer != null || !preloaded.isEmpty()) {
            finishInitializer();
        }
        return toByteArray();
    }

    /** The JIT compiler turns the use of a class that is not yet loaded into a slow exit to the interpreter. */
    private void finishInitializer() {
        Assembler code = initializer();
        Type loaded = Type.getType(Class.class);
        for (String name : preloaded) {
            // The constant resolves the reference, and the lookup by name initializes the class.
            code.aconst(Type.getObjectType(name));
            code.callVirtual(loaded, "getName", Jvm.STRING);
            code.callStatic(loaded, "forName", loaded, Jvm.STRING);
            code.pop();
        }
        code.areturn(Type.VOID_TYPE);
        code.end();
    }
}

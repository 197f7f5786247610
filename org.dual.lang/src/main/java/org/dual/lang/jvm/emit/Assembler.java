package org.dual.lang.jvm.emit;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.commons.MethodRemapper;
import org.objectweb.asm.commons.Remapper;

/** Writes instructions, with shorthands for calls and for boxing. */
final class Assembler extends InstructionAdapter {
    private static final int MOST_CHARACTERS = 20_000;

    final ClassFile file;

    Assembler(MethodVisitor method, ClassFile file) {
        super(Opcodes.ASM9, method);
        this.file = file;
        visitCode();
    }

    /** Has every class that is named from here on loaded together with this method's own. */
    void preloadClasses() {
        mv = new MethodRemapper(mv, new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                file.preload(name);
                return name;
            }
        });
    }

    void callStatic(Type owner, String name, Type result, Type... parameters) {
        invokestatic(owner.getInternalName(), name, Type.getMethodDescriptor(result, parameters), false);
    }

    void callVirtual(Type owner, String name, Type result, Type... parameters) {
        invokevirtual(owner.getInternalName(), name, Type.getMethodDescriptor(result, parameters), false);
    }

    void callConstructor(Type owner, Type... parameters) {
        invokespecial(owner.getInternalName(), "<init>", Type.getMethodDescriptor(Type.VOID_TYPE, parameters), false);
    }

    /** A class file holds a string of at most 65,535 bytes, so a longer one is joined from halves. */
    void pushString(String text) {
        if (text.length() <= MOST_CHARACTERS) {
            aconst(text);
            return;
        }
        pushString(text.substring(0, text.length() / 2));
        pushString(text.substring(text.length() / 2));
        callVirtual(Jvm.STRING, "concat", Jvm.STRING, Jvm.STRING);
    }

    void get(Type owner, String field, Type type) {
        getfield(owner.getInternalName(), field, type.getDescriptor());
    }

    void put(Type owner, String field, Type type) {
        putfield(owner.getInternalName(), field, type.getDescriptor());
    }

    /** Boxes, unboxes or casts the top of the stack. Nothing at all is boxed as null. */
    void convert(Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (from.equals(Type.VOID_TYPE)) {
            aconst(null);
        } else if (to.equals(Type.VOID_TYPE)) {
            drop(from);
        } else if (!Jvm.isReference(from)) {
            callStatic(boxOf(from), "valueOf", boxOf(from), from);
            // Where a rank-2 function joins two sorts, code that never runs may want a number as something else.
            convert(boxOf(from), to);
        } else if (!Jvm.isReference(to)) {
            checkcast(boxOf(to));
            callVirtual(boxOf(to), to.getClassName() + "Value", to);
        } else if (!to.equals(Jvm.OBJECT)) {
            checkcast(to);
        }
    }

    private static Type boxOf(Type primitive) {
        return switch (primitive.getSort()) {
            case Type.LONG -> Type.getType(Long.class);
            case Type.DOUBLE -> Type.getType(Double.class);
            case Type.BOOLEAN -> Type.getType(Boolean.class);
            default -> throw new IllegalArgumentException(primitive + " has no box");
        };
    }

    /** Leaves the object on the stack. */
    void jumpIfInstance(Type type, Label target) {
        dup();
        instanceOf(type);
        ifne(target);
    }

    void drop(Type type) {
        if (type.getSize() > 0) {
            visitInsn(type.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
        }
    }

    /** Pushes a value that nobody will look at. */
    void pushNothing(Type type) {
        if (Jvm.isReference(type)) {
            aconst(null);
        } else if (type.equals(Type.DOUBLE_TYPE)) {
            dconst(0);
        } else if (type.getSize() > 0) {
            visitInsn(type.getSize() == 2 ? Opcodes.LCONST_0 : Opcodes.ICONST_0);
        }
    }

    void returnNothing(Type type) {
        pushNothing(type);
        areturn(type);
    }

    void end() {
        visitMaxs(0, 0);
        visitEnd();
    }
}

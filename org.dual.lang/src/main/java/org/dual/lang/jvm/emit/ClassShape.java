package org.dual.lang.jvm.emit;

import java.util.List;
import java.util.function.IntConsumer;
import org.dual.lang.calculus.Lists;
import org.dual.lang.runtime.Part;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A generated class whose constructor takes its fields. One without fields may have a single instance. */
record ClassShape(Type type, Type parent, List<Field> fields, Supply supply, int variant) {
    private static final String SPARE = "spare";
    private static final String INSTANCE = "INSTANCE";

    ClassShape(Type type, Type parent, List<Field> fields, Supply supply) {
        this(type, parent, fields, supply, Frame.ABSENT);
    }

    /** Where instances come from. */
    enum Supply {
        NEW,
        SINGLE,
        /** The last instance that was handed back is filled again, if there is one. */
        RECYCLED
    }

    record Field(String name, Type type) {
        static Field of(int index, Type type, boolean leadsToThunk) {
            return new Field((leadsToThunk ? Part.LAZY_FIELD : "field") + index, type);
        }
    }

    /** Leaves an instance on the stack. The callback pushes the value of the field with the given index. */
    void create(Assembler code, IntConsumer pushField) {
        if (supply == Supply.SINGLE) {
            pushInstance(code);
            return;
        }
        if (supply == Supply.NEW) {
            code.anew(type);
            code.dup();
        }
        for (int i = 0; i < fields.size(); i++) {
            pushField.accept(i);
        }
        if (supply == Supply.NEW) {
            code.callConstructor(type, fieldTypes());
        } else {
            code.callStatic(type, "make", type, fieldTypes());
        }
    }

    /** Hands back the instance whose method is running. */
    void recycle(Assembler code) {
        code.load(0, type);
        code.putstatic(type.getInternalName(), SPARE, type.getDescriptor());
    }

    void pushInstance(Assembler code) {
        code.getstatic(type.getInternalName(), INSTANCE, type.getDescriptor());
    }

    void get(Assembler code, int index, Type wanted) {
        code.get(type, fields.get(index).name(), fields.get(index).type());
        code.convert(fields.get(index).type(), wanted);
    }

    /** Reads a field of a shared discipline, and drops its thunk from it if that has returned. */
    void getShortened(Assembler code, int index) {
        code.callVirtual(type, fields.get(index).name(), Jvm.OBJECT);
    }

    void writeShorteners(ClassFile file) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().startsWith(Part.LAZY_FIELD)
                    && fields.get(i).type().equals(Jvm.OBJECT)) {
                writeShortener(file.method(0, fields.get(i).name(), Type.getMethodType(Jvm.OBJECT)), i);
            }
        }
    }

    private void writeShortener(Assembler code, int index) {
        Label same = new Label();
        code.load(0, type);
        get(code, index, Jvm.OBJECT);
        code.dup();
        code.callStatic(Jvm.THUNK, "shorten", Jvm.OBJECT, Jvm.OBJECT);
        code.dupX1();
        code.ifacmpeq(same);
        code.dup();
        code.load(0, type);
        code.swap();
        put(code, index);
        code.mark(same);
        code.areturn(Jvm.OBJECT);
        code.end();
    }

    void put(Assembler code, int index) {
        code.put(type, fields.get(index).name(), fields.get(index).type());
    }

    private Type[] fieldTypes() {
        return Lists.map(fields, Field::type).toArray(new Type[0]);
    }

    /** Begins the class with its fields and its constructor. */
    ClassFile open(int access) {
        ClassFile file = new ClassFile(access, type, parent);
        Assembler code = file.method(0, "<init>", Type.getMethodType(Type.VOID_TYPE, fieldTypes()));
        code.load(0, type);
        if (variant == Frame.ABSENT) {
            code.callConstructor(parent);
        } else {
            code.iconst(variant);
            code.callConstructor(parent, Type.INT_TYPE);
        }
        int slot = 1;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            file.field(0, field.name(), field.type());
            code.load(0, type);
            code.load(slot, field.type());
            put(code, i);
            slot += field.type().getSize();
        }
        code.areturn(Type.VOID_TYPE);
        code.end();
        if (supply == Supply.SINGLE) {
            file.constant(INSTANCE, type);
        } else if (supply == Supply.RECYCLED) {
            writeMake(file);
        }
        return file;
    }

    private void writeMake(ClassFile file) {
        file.field(Opcodes.ACC_STATIC, SPARE, type);
        Assembler code = file.method(Opcodes.ACC_STATIC, "make", Type.getMethodType(type, fieldTypes()));
        Label none = new Label();
        code.getstatic(type.getInternalName(), SPARE, type.getDescriptor());
        code.dup();
        code.ifnull(none);
        code.aconst(null);
        code.putstatic(type.getInternalName(), SPARE, type.getDescriptor());
        int slot = 0;
        for (int i = 0; i < fields.size(); i++) {
            code.dup();
            code.load(slot, fields.get(i).type());
            put(code, i);
            slot += fields.get(i).type().getSize();
        }
        code.areturn(type);
        code.mark(none);
        code.anew(type);
        code.dup();
        slot = 0;
        for (Field field : fields) {
            code.load(slot, field.type());
            slot += field.type().getSize();
        }
        code.callConstructor(type, fieldTypes());
        code.areturn(type);
        code.end();
    }
}

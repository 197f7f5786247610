package org.dual.lang.jvm.emit;

import java.util.List;
import java.util.function.IntConsumer;
import org.dual.lang.calculus.Lists;
import org.dual.lang.runtime.Part;
import org.objectweb.asm.Type;

/** A generated class whose constructor takes its fields. One without fields may have a single instance. */
record Shape(Type type, Type parent, List<Field> fields, boolean single) {
    private static final String INSTANCE = "INSTANCE";

    record Field(String name, Type type) {
        static Field of(int index, Type type, boolean leadsToThunk) {
            return new Field((leadsToThunk ? Part.LAZY_FIELD : "field") + index, type);
        }
    }

    /** Leaves an instance on the stack. The callback pushes the value of the field with the given index. */
    void create(Assembler code, IntConsumer pushField) {
        if (single) {
            pushInstance(code);
            return;
        }
        code.anew(type);
        code.dup();
        for (int i = 0; i < fields.size(); i++) {
            pushField.accept(i);
        }
        code.callConstructor(type, fieldTypes());
    }

    void pushInstance(Assembler code) {
        code.getstatic(type.getInternalName(), INSTANCE, type.getDescriptor());
    }

    void get(Assembler code, int index, Type wanted) {
        code.get(type, fields.get(index).name(), fields.get(index).type());
        code.convert(fields.get(index).type(), wanted);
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
        code.callConstructor(parent);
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
        if (single) {
            file.constant(INSTANCE, type);
        }
        return file;
    }
}

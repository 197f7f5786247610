package org.dual.lang.jvm.emit;

import java.util.List;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.runtime.Part;
import org.objectweb.asm.Type;

/** The types of the JDK and of the runtime that generated code names. */
final class Jvm {
    static final Type OBJECT = Type.getType(Object.class);
    static final Type STRING = Type.getType(String.class);

    static final Type PART = runtime("Part");
    static final Type VARIANT = runtime("Variant");
    static final Type PENDING = runtime("Pending");
    static final Type START = runtime("Start");
    static final Type CONTINUATION = runtime("Continuation");
    static final Type THUNK = runtime("Thunk");
    static final Type STORED_THUNK = runtime("StoredThunk");
    static final Type WORLD = runtime("World");
    static final Type TRACKED_THUNK = runtime("TrackedThunk");
    static final Type MACHINE = runtime("Machine");
    static final Type HEAP = runtime("Heap");
    static final Type ENDING = runtime("Ending");
    static final Type OPERATIONS = runtime("Operations");
    static final Type FREE = runtime("Free");
    static final Type FRAMES = runtime("Frames");
    static final Type SPILL = runtime("Spill");

    private Jvm() {}

    private static Type runtime(String name) {
        return Type.getObjectType(Part.class.getPackageName().replace('.', '/') + "/" + name);
    }

    static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    static Type erase(Type type) {
        return isReference(type) ? OBJECT : type;
    }

    static Type of(Primitive primitive) {
        return Type.getType(primitive.javaType());
    }

    /** The JVM's own type for a sort that needs no object, and else that of all objects. */
    static Type erased(Sort sort) {
        return erase(plain(sort));
    }

    /** The same, but that a string is known as one. */
    static Type plain(Sort sort) {
        return sort.isCounter() ? Type.LONG_TYPE : sort.primitive().map(Jvm::of).orElse(OBJECT);
    }

    static Type arrayOf(Type element) {
        return Type.getType("[" + element.getDescriptor());
    }

    static Type method(Type result, List<Type> parameters) {
        return Type.getMethodType(result, parameters.toArray(new Type[0]));
    }
}

package org.dual.lang.jvm.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.objectweb.asm.Type;

/** The classes of a program. Each is written only when it is asked for, and writing one may declare more. */
public final class Classes {
    private final String folder;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Supplier<ClassFile>> writers = new HashMap<>();

    Classes(String packageName) {
        this.folder = packageName.replace('.', '/') + "/";
    }

    /** Declares a class. Its name is a number after the plain letters and digits of a hint. */
    Type declare(String hint, Function<Type, ClassFile> writer) {
        Type type = Type.getObjectType(folder + identifier(hint, names.size()));
        names.add(type.getClassName());
        writers.put(type.getClassName(), () -> writer.apply(type));
        return type;
    }

    static String identifier(String hint, int number) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < hint.length() && name.length() < 40; i++) {
            if (hint.charAt(i) < 128 && Character.isLetterOrDigit(hint.charAt(i))) {
                name.append(hint.charAt(i));
            }
        }
        return name.append('_').append(number).toString();
    }

    /** The binary names of the classes declared so far. The list grows as classes are written. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    public boolean contains(String name) {
        return writers.containsKey(name);
    }

    public byte[] write(String name) {
        return writers.get(name).get().finish();
    }
}

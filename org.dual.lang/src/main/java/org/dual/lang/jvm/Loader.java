package org.dual.lang.jvm;

import org.dual.lang.jvm.emit.Classes;
import org.dual.lang.runtime.Part;
import org.dual.lang.runtime.Start;

/** Loads the classes of one run, writing each as it is first needed. */
final class Loader extends ClassLoader {
    private final Classes classes;

    Loader(Classes classes) {
        super(Part.class.getClassLoader());
        this.classes = classes;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!classes.contains(name)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] bytes = classes.write(name);
        return defineClass(name, bytes, 0, bytes.length);
    }

    Start start(String name) {
        try {
            return (Start) loadClass(name).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

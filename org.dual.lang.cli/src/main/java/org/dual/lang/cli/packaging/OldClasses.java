package org.dual.lang.cli.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.JSRInlinerAdapter;

/**
 * A step of the build: gives the stack maps of Java 6 to the older classes in a jar. EMF, ANTLR, ASM and picocli lack
 * them, and a class archive cannot hold such classes or their subclasses verified, so each start would verify them.
 */
public final class OldClasses {
    private static final int VERSION_OFFSET = 6;

    private OldClasses() {}

    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        Path draft = jar.resolveSibling(jar.getFileName() + ".draft");
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(draft))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTime(entry.getTime());
                out.putNextEntry(copy);
                try (InputStream content = in.getInputStream(entry)) {
                    byte[] bytes = content.readAllBytes();
                    out.write(entry.getName().endsWith(".class") ? renewed(bytes) : bytes);
                }
            }
        }
        Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    private static byte[] renewed(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        if (reader.readShort(VERSION_OFFSET) >= Opcodes.V1_6) {
            return bytes;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        try {
            reader.accept(new Renewal(writer), 0);
            return writer.toByteArray();
        } catch (TypeNotPresentException | NoClassDefFoundError optional) {
            // It needs a library that is not shipped, so it is never loaded.
            return bytes;
        }
    }

    private static final class Renewal extends ClassVisitor {
        Renewal(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visit(int version, int access, String name, String signature, String parent, String[] faces) {
            super.visit(Opcodes.V1_6, access, name, signature, parent, faces);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
            MethodVisitor next = super.visitMethod(access, name, type, signature, thrown);
            return new JSRInlinerAdapter(next, access, name, type, signature, thrown);
        }
    }
}

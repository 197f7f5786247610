package org.dual.lang.jvm;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.jvm.emit.Generator;
import org.dual.lang.jvm.emit.Supervision;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.runtime.Application;
import org.dual.lang.source.Code;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** A program as a jar that needs only Java: its own classes, and those of the runtime that they use. */
public final class RunnableJar {
    private static final String RUNTIME = Application.class.getPackageName().replace('.', '/') + "/";

    /** Every entry has this date, so that one program always gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2020, 1, 1, 0, 0);

    private final Invocation invocation;
    private final List<Name> inputs = new ArrayList<>();
    private final List<Origin> sites = new ArrayList<>();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();
    private final Set<String> runtime = new HashSet<>();

    private RunnableJar(Invocation invocation) {
        this.invocation = invocation;
        for (Term argument : invocation.arguments()) {
            if (argument instanceof Name name && Entries.primitiveInput(name).isPresent()) {
                inputs.add(name);
            }
        }
    }

    /** The jar's arguments fill those inputs of primitive type that the invocation leaves free. */
    public static byte[] of(Invocation invocation) {
        return DeepStack.call(() -> {
            try {
                return new RunnableJar(invocation).write();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Whether a file was written by this class. */
    public static boolean isOne(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(Application.DESCRIPTION) != null;
        } catch (IOException e) {
            return false;
        }
    }

    private byte[] write() throws IOException {
        entries.put(JarFile.MANIFEST_NAME, manifest());
        addRuntime(org.objectweb.asm.Type.getInternalName(Application.class));
        Properties description = new Properties();
        description.setProperty(Application.COMPLETE, compile("program", false));
        // An input that may stay free cannot be unboxed, so that case is compiled apart.
        description.setProperty(Application.OPEN, inputs.isEmpty() ? "" : compile("open", true));
        entries.put(Application.DESCRIPTION, describe(description));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTimeLocal(DATE);
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] manifest() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Application.class.getName());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    private String compile(String packageName, boolean optional) {
        Map<Name, Value.Argument> arguments = new HashMap<>();
        for (Name input : inputs) {
            Primitive type = Entries.primitiveInput(input).orElseThrow();
            arguments.put(input, new Value.Argument(arguments.size(), input.text(), type, optional));
        }
        Supervision supervision = invocation.fuel().isPresent() ? Supervision.FUEL : Supervision.NONE;
        Generator generator = Pipeline.compile(invocation, arguments, packageName, supervision, sites);
        List<String> names = generator.classes().names();
        for (int i = 0; i < names.size(); i++) {
            addClass(names.get(i).replace('.', '/'), generator.classes().write(names.get(i)));
        }
        return generator.startClass();
    }

    private void addClass(String name, byte[] bytes) {
        entries.put(name + ".class", bytes);
        Remapper collector = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String used) {
                addRuntime(used);
                return used;
            }
        };
        new ClassReader(bytes).accept(new ClassRemapper(new ClassWriter(0), collector), ClassReader.SKIP_DEBUG);
    }

    private void addRuntime(String name) {
        if (name.startsWith(RUNTIME) && runtime.add(name)) {
            try (InputStream in = Application.class.getResourceAsStream("/" + name + ".class")) {
                addClass(name, in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private byte[] describe(Properties description) throws IOException {
        description.setProperty(Application.ENTRY, invocation.entry().text());
        description.setProperty(
                Application.FUEL, String.valueOf(invocation.fuel().orElse(0)));
        description.setProperty(
                Application.INPUTS,
                String.join(
                        " ",
                        Lists.map(
                                inputs,
                                input -> input.text() + " "
                                        + Entries.primitiveInput(input)
                                                .orElseThrow()
                                                .text())));
        description.setProperty(
                Application.READS_ARGUMENTS,
                String.valueOf(Entries.readsArguments(invocation.program(), invocation.entry())));
        for (int i = 0; i < invocation.words().size(); i++) {
            description.setProperty(Application.GIVEN + i, invocation.words().get(i));
        }
        for (int i = 0; i < sites.size(); i++) {
            String key = Application.SITE + i;
            sites.get(i)
                    .span()
                    .ifPresent(
                            span -> description.setProperty(key, new Diagnostic(Code.RUN_FAILED, span, "").headline()));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        description.store(bytes, null);
        // The first line is a comment with the time.
        byte[] stored = bytes.toByteArray();
        return Arrays.copyOfRange(
                stored, bytes.toString(StandardCharsets.ISO_8859_1).indexOf('\n') + 1, stored.length);
    }
}

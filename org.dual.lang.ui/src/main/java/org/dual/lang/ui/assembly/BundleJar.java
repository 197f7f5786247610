package org.dual.lang.ui.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** A jar that holds an OSGi bundle. */
public record BundleJar(String name, String version, Path file) {
    public static BundleJar read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes headers = jar.getManifest().getMainAttributes();
            String name = headers.getValue("Bundle-SymbolicName");
            if (name == null) {
                throw new IOException(file + " is not an OSGi bundle");
            }
            return new BundleJar(name.replaceFirst(";.*", "").strip(), headers.getValue("Bundle-Version"), file);
        }
    }

    /** The name that Equinox and p2 expect the jar to have. */
    public String fileName() {
        return name + "_" + version + ".jar";
    }

    /** Copies the jar into a folder, under its proper name. */
    public BundleJar copyTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        return new BundleJar(name, version, Files.copy(file, folder.resolve(fileName())));
    }
}

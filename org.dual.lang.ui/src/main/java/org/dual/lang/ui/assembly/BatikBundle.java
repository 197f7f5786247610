package org.dual.lang.ui.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Eclipse's themes need Batik, whose jars on Maven Central are not bundles. This wraps them as one. */
final class BatikBundle {
    private static final String NAME = "org.apache.batik.css";
    private static final String VERSION = "1.18.0";
    private static final String W3C_VERSION = "1.3.0";

    private BatikBundle() {}

    static boolean isPart(Path jar) {
        return Stream.of("batik-", "xmlgraphics-commons-", "xml-apis-ext-")
                .anyMatch(jar.getFileName().toString()::startsWith);
    }

    static BundleJar wrap(List<Path> parts, Path folder) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        for (Path part : parts) {
            try (ZipFile zip = new ZipFile(part.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (!entry.isDirectory() && !entry.getName().startsWith("META-INF/")) {
                        contents.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                    }
                }
            }
        }
        Path file = folder.resolve(NAME + "_" + VERSION + ".jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest(contents.keySet()))) {
            for (Map.Entry<String, byte[]> entry : contents.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return new BundleJar(NAME, VERSION, file);
    }

    private static Manifest manifest(Set<String> entries) {
        String exports = entries.stream()
                .filter(name -> name.endsWith(".class") && name.contains("/"))
                .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                .distinct()
                .map(name -> name + ";version=" + (name.startsWith("org.w3c") ? W3C_VERSION : VERSION))
                .collect(Collectors.joining(","));
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", NAME);
        headers.putValue("Bundle-Version", VERSION);
        headers.putValue("DynamicImport-Package", "org.w3c.dom,org.w3c.dom.*,org.xml.*,javax.*");
        headers.putValue("Export-Package", exports);
        return manifest;
    }
}

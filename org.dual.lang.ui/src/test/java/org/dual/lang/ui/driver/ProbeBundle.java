package org.dual.lang.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dual.lang.ui.assembly.Folders;

/** Packs the scenarios and JUnit as a fragment of the plug-in, so that the plug-in itself holds no test code. */
final class ProbeBundle {
    private static final String MANIFEST =
            """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: org.dual.lang.ui.probe;singleton:=true
            Bundle-Version: 1.0.0
            Fragment-Host: org.dual.lang.ui
            Require-Bundle: org.eclipse.e4.ui.css.swt.theme
            Bundle-ClassPath: %s
            """;

    private static final String EXTENSIONS =
            """
            <?eclipse version="3.4"?>
            <fragment>
              <extension point="org.eclipse.ui.startup"><startup class="org.dual.lang.ui.probe.Probe"/></extension>
            </fragment>
            """;

    /** A class from each jar that the scenarios need. */
    private static final List<Class<?>> NEEDED = List.of(
            org.junit.jupiter.api.Test.class,
            org.junit.jupiter.engine.JupiterTestEngine.class,
            org.junit.platform.commons.JUnitException.class,
            org.junit.platform.engine.TestEngine.class,
            org.junit.platform.launcher.Launcher.class,
            org.opentest4j.AssertionFailedError.class);

    private ProbeBundle() {}

    static Path pack(Path work) throws IOException {
        Path folder = Folders.recreate(work.resolve("probe"));
        List<String> jars = new ArrayList<>(List.of("scenarios.jar"));
        Folders.zip(locationOf(ProbeBundle.class), folder.resolve(jars.get(0)));
        for (Class<?> needed : NEEDED) {
            Path jar = locationOf(needed);
            jars.add(Files.copy(jar, folder.resolve(jar.getFileName()))
                    .getFileName()
                    .toString());
        }
        Files.writeString(
                Files.createDirectory(folder.resolve("META-INF")).resolve("MANIFEST.MF"),
                MANIFEST.formatted(String.join(",\n ", jars)));
        Files.writeString(folder.resolve("fragment.xml"), EXTENSIONS);
        Folders.zip(folder, work.resolve("probe.jar"));
        return work.resolve("probe.jar");
    }

    private static Path locationOf(Class<?> type) {
        return Path.of(java.net.URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}

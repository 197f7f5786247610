package org.dual.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dual.lang.ui.assembly.Folders;
import org.dual.lang.ui.assembly.PublishSite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Installs the plug-in from its update site and drives a real workbench. {@code -Dscenarios=NAME,...} runs only some. */
class WorkbenchIT {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    /** It looks at the workspace as Eclipse opens it. */
    private static final String FIRST = "WizardScenarios";

    private static String all() throws IOException {
        return Folders.list(TARGET.resolve("test-classes/org/dual/lang/ui/probe")).stream()
                .map(file -> file.getFileName().toString().replace(".class", ""))
                .filter(name -> name.matches("\\w+Scenarios"))
                .sorted(Comparator.comparing(name -> !name.equals(FIRST)))
                .collect(Collectors.joining(","));
    }

    @TestFactory
    Stream<DynamicTest> scenarios() throws Exception {
        try (Screen screen = Screen.open()) {
            Path work = Folders.recreate(TARGET.resolve("workbench"));
            WorkbenchRun run = WorkbenchRun.of(
                    ManagedEclipse.install(TARGET, work), screen, work, System.getProperty("scenarios", all()));
            run.print("tried again");
            return run.tests();
        }
    }

    @Test
    void theUpdateSiteListsTheBundledLibraries() throws IOException {
        try (ZipFile site = new ZipFile(TARGET.resolve(PublishSite.ARCHIVE).toFile())) {
            byte[] list =
                    site.getInputStream(site.getEntry(PublishSite.LIBRARIES)).readAllBytes();
            assertTrue(new String(list, StandardCharsets.UTF_8).contains("org.eclipse.xtext:org.eclipse.xtext:"));
        }
    }

    @Test
    void theShippedPluginHoldsNoTestOrBuildCode() throws IOException {
        Path plugin =
                Folders.list(TARGET.resolve("update-site/repository/plugins")).get(0);
        try (ZipFile jar = new ZipFile(plugin.toFile())) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertTrue(names.contains("org/dual/lang/ui/editor/DualEditor.class"));
            assertTrue(names.contains(PublishSite.LIBRARIES));
            assertEquals(
                    List.of(),
                    names.stream()
                            .filter(name -> name.matches("(?i).*(junit|/probe/|/driver/|/assembly/).*"))
                            .toList());
        }
    }
}

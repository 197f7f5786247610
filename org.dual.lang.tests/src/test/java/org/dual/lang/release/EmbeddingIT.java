package org.dual.lang.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.manual.Fence;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs the Maven project of docs/api.md, with a local repository of its own. */
@DisabledOnOs(OS.WINDOWS)
class EmbeddingIT {
    private static final String VERSION = System.getProperty("dual.version");

    /** Lets the project take what this build has downloaded already. */
    private static final String DOWNLOADED =
            """
            <repositories><repository><id>downloaded</id><url>%1$s</url></repository></repositories>
            <pluginRepositories><pluginRepository><id>downloaded</id><url>%1$s</url></pluginRepository></pluginRepositories>
            </project>"""
                    .formatted(
                            Path.of(System.getProperty("dual.localRepository")).toUri());

    @TempDir
    Path project;

    @Test
    void anotherProjectChecksCompilesAndRuns() throws IOException {
        install("org.dual.parent", "pom", "pom.xml");
        install("org.dual.lang", "pom", "org.dual.lang/pom.xml");
        install("org.dual.lang", "jar", "org.dual.lang/target/org.dual.lang-" + VERSION + ".jar");
        Files.writeString(project.resolve("pom.xml"), block("xml").replace("</project>", DOWNLOADED));
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java")).resolve("Embed.java"), block("java"));

        String output = new Shell(project, Map.of())
                .output(
                        Path.of(System.getProperty("dual.mavenHome"), "bin", "mvn"),
                        "-Dmaven.repo.local=repository",
                        "-B",
                        "-q",
                        "compile",
                        "exec:java",
                        "-Dexec.mainClass=Embed");

        // Some builds of Maven reset the terminal's colours even in batch mode.
        assertEquals(block("text"), output.replace("\u001b[0m", ""));
        try (Stream<Path> files = Files.walk(project.resolve("repository"))) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.toString().matches(".*/org/eclipse/.*maven-metadata.*"))
                            .toList(),
                    "a version range was resolved");
        }
    }

    private void install(String artifact, String extension, String file) throws IOException {
        Path folder = Files.createDirectories(project.resolve(Path.of("repository/org/dual", artifact, VERSION)));
        Files.copy(Programs.ROOT.resolve(file), folder.resolve(artifact + "-" + VERSION + "." + extension));
    }

    private static String block(String kind) {
        return Fence.in(Programs.ROOT.resolve("docs/api.md")).stream()
                .filter(fence -> fence.kind().equals(kind))
                .findFirst()
                .orElseThrow()
                .text();
    }
}

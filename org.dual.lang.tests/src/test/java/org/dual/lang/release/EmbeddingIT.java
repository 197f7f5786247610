package org.dual.lang.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.manual.Fence;
import org.dual.lang.source.FileText;
import org.dual.lang.syntax.SyntaxPackage;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs the Maven projects of docs/api.md and docs/targeting.md, with a local repository of their own. */
@DisabledOnOs(OS.WINDOWS)
class EmbeddingIT {
    private static final String VERSION = System.getProperty("dual.version");
    private static final String JAR = "org.dual.lang/target/org.dual.lang-" + VERSION + ".jar";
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

    @BeforeEach
    void installTheLibrary() throws IOException {
        install("org.dual.parent", "pom", "pom.xml");
        install("org.dual.lang", "pom", "org.dual.lang/pom.xml");
        install("org.dual.lang", "jar", JAR);
    }

    @Test
    void anotherProjectChecksCompilesAndRuns() throws IOException {
        write("pom.xml", block("api.md", "xml").replace("</project>", DOWNLOADED));
        for (Map.Entry<String, String> example :
                Map.of("Embed", "api.md", "Compile", "targeting.md").entrySet()) {
            write("src/main/java/" + example.getKey() + ".java", block(example.getValue(), "java"));
            assertEquals(
                    new Shell.Result(0, block(example.getValue(), "text"), ""),
                    maven("compile", "exec:java", "-Dexec.mainClass=" + example.getKey()));
        }
        try (Stream<Path> files = Files.walk(project.resolve("repository"))) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.toString().matches(".*/org/eclipse/.*maven-metadata.*"))
                            .toList(),
                    "a version range was resolved");
        }
    }

    @Test
    void xtextsMavenPluginBuildsAProject() throws IOException {
        write("pom.xml", block("targeting.md", "xml").replace("</project>", DOWNLOADED));
        write(
                "src/main/dual/a/main.dual",
                "import \"../b/main.dual\"\nimport \"std:list\"\ndef main: Int = sum(range(0, size))");
        write("src/main/dual/b/main.dual", "def size: Int = 5\ndef main: Int = 2");
        write("src/main/dual/generic.dual", "pragma functional\ndef first(x, y) = x");
        write(
                "src/main/dual/lazy.dual",
                "pragma functional need\nimport \"generic.dual\"\nimport \"b/main.dual\" as b\n"
                        + "def main = first(b::size, fail(\"unused\"))");
        String build = "generate-sources";
        Shell.Result built = maven(build);
        assertEquals(0, built.status(), built.out());
        assertEquals("result = 10\n", Cli.output("run", project.resolve("target/core/a/main.core.dual")));
        assertEquals("result = 2\n", Cli.output("run", project.resolve("target/core/b/main.core.dual")));
        assertEquals("result = 5\n", Cli.output("run", project.resolve("target/core/lazy.core.dual")));

        write("src/main/dual/b/main.dual", "def size: Int = 4\ndef main: Int = 2");
        assertEquals(0, maven(build).status());
        assertEquals("result = 6\n", Cli.output("run", project.resolve("target/core/a/main.core.dual")));

        write("src/main/dual/b/main.dual", "def size: Int = 4\ndef main: Int = true");
        Shell.Result refused = maven(build);
        assertEquals(1, refused.status());
        assertTrue(refused.out().contains("b/main.dual line : 2 column : 17"), refused.out());
    }

    @Test
    void theJarHasTheModel() throws IOException {
        ResourceSet set = new ResourceSetImpl();
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("ecore", new EcoreResourceFactoryImpl());
        String folder = "archive:" + Programs.ROOT.resolve(JAR).toUri() + "!/model/generated/";
        EPackage model = (EPackage) set.getEObject(URI.createURI(folder + "Dual.ecore#/"), true);
        assertEquals(
                SyntaxPackage.eINSTANCE.getEClassifiers().size(),
                model.getEClassifiers().size());
        try (InputStream in = set.getURIConverter().createInputStream(URI.createURI(folder + "Dual.genmodel"))) {
            assertTrue(FileText.read(in).text().contains("ecorePackage=\"Dual.ecore#/\""));
        }
    }

    private Shell.Result maven(String... arguments) {
        Path maven = Path.of(System.getProperty("dual.mavenHome"), "bin", "mvn");
        Shell.Result result = new Shell(project, Map.of())
                .run(Stream.concat(Stream.of(maven, "-Dmaven.repo.local=repository", "-B", "-q"), Stream.of(arguments))
                        .toArray());
        // Some builds of Maven reset the terminal's colours even in batch mode.
        return new Shell.Result(
                result.status(),
                result.out().replace("\u001b[0m", ""),
                result.err().replace("\u001b[0m", ""));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }

    private void install(String artifact, String extension, String file) throws IOException {
        Path folder = Files.createDirectories(project.resolve(Path.of("repository/org/dual", artifact, VERSION)));
        Files.copy(Programs.ROOT.resolve(file), folder.resolve(artifact + "-" + VERSION + "." + extension));
    }

    private static String block(String page, String kind) {
        return Fence.in(Programs.ROOT.resolve("docs").resolve(page)).stream()
                .filter(fence -> fence.kind().equals(kind))
                .findFirst()
                .orElseThrow()
                .text();
    }
}

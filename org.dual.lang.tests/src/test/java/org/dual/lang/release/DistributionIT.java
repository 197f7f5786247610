package org.dual.lang.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked outside the checkout and reached through a link, on a Java without the JDK's tools. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final String VERSION = System.getProperty("dual.version");
    private static final Path ARCHIVES = Programs.ROOT.resolve("org.dual.lang.cli/target");
    private static final String EXAMPLE =
            """
            import "std:list"
            type Swapped = Bool * Int
            iso swap: Int * Bool ~ Swapped
            def main(name: String, out k: Int) = print("λ " ++ name); sum(range(0, 4), k)
            """;
    private static final String CRITICAL_PAIR =
            """
            pragma lambdamu
            def main(x, y, out k) = <mu a. <x || k> || mu~ z. <y || k>>
            """;

    @TempDir
    static Path folder;

    private static Path home;
    private static Path dual;
    private static Shell shell;

    @BeforeAll
    static void install() throws IOException {
        shell = new Shell(folder, Map.of())
                .with("LC_ALL", "C")
                .with("XDG_CACHE_HOME", folder.resolve("cache"))
                .with("DUAL_JAVA_OPTS", "--limit-modules java.se,jdk.unsupported");
        Path installed = Files.createDirectory(folder.resolve("my tööls"));
        shell.output("tar", "-xzf", ARCHIVES.resolve("dual-" + VERSION + ".tar.gz"), "-C", installed);
        home = installed.resolve("dual-" + VERSION);
        dual = Files.createSymbolicLink(folder.resolve("dual"), folder.relativize(home.resolve("bin/dual")));
        Files.writeString(folder.resolve("при мер.dual"), EXAMPLE);
        Files.writeString(folder.resolve("a.dual"), EXAMPLE);
        Files.writeString(folder.resolve("pair.dual"), CRITICAL_PAIR);
        Files.writeString(folder.resolve("closed.dual"), "def main(out k: 1) = <() || k>");
    }

    @Test
    void pathsAndArgumentsKeepTheirLettersInAnyLocale() {
        for (String locale : List.of("C", "POSIX", "xx_XX.UTF-8")) {
            assertEquals("λ Zoë\nk = 6\n", shell.with("LC_ALL", locale).output(dual, "run", "при мер.dual", "Zoë"));
        }
    }

    @Test
    void theBundledLibrariesAreListedWithTheirLicences() throws IOException {
        String list = Files.readString(home.resolve("THIRD-PARTY.txt"));
        for (String library : List.of("org.eclipse.xtext", "picocli", "antlr-runtime", "asm")) {
            assertTrue(list.matches("(?s).*:" + library + ":\\S+\n  Licence: [^\n]*(BSD|Apache|Eclipse).*"), library);
        }
        assertFalse(list.matches("(?s).*(Unknown|org\\.dual|xtext-antlr-generator).*"), list);
    }

    /** Each must print what it prints from the unmerged jars. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "check a.dual",
                "run a.dual x --engine steps",
                "trace a.dual x",
                "core a.dual",
                "focus a.dual",
                "encode a.dual main",
                "prove a.dual",
                "iso a.dual Int*1 Int",
                "fmt a.dual",
                "latex a.dual",
                "dualize closed.dual",
                "explore pair.dual",
                "compare pair.dual",
                "polarize pair.dual --strategy need"
            })
    void commandsRun(String line) {
        List<Object> words = Arrays.stream(line.split(" "))
                .<Object>map(word -> word.endsWith(".dual") ? folder.resolve(word) : word)
                .toList();
        assertEquals(
                Cli.output(words.toArray()),
                shell.output(Stream.concat(Stream.of(dual), words.stream()).toArray()));
    }

    @Test
    void buildMakesAJarThatRunsAlone() {
        shell.output(dual, "build", "a.dual", "-o", "app.jar");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        assertEquals("λ x\nk = 6\n", shell.output(java, "-jar", "app.jar", "x"));
    }

    @Test
    void theReplAndTheServerAnswer() {
        String session = shell.runWithInput("6 * 7\n", dual, "repl").out();
        assertTrue(session.contains("42"), session);
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
        String exchange = "{ printf 'Content-Length: %s\\r\\n\\r\\n%s' \"${#2}\" \"$2\";"
                + " for _ in $(seq 120); do [ -s reply ] || sleep 1; done; } | \"$1\" lsp > reply; cat reply";
        String reply = shell.output("sh", "-c", exchange, "sh", dual, request);
        assertTrue(reply.startsWith("Content-Length") && reply.contains("hoverProvider"), reply);
    }

    @Test
    void errorsAreStillFoundInTheMergedJar() throws IOException {
        Files.writeString(folder.resolve("wrong.dual"), "def main(out k: Int) = <true || k>");
        Shell.Result check = shell.run(dual, "check", "wrong.dual");
        assertEquals(1, check.status());
        assertTrue(check.err().startsWith("wrong.dual:1:"), check.err());
    }

    @Test
    void aRunEndsQuietlyWhenItsReaderHasHadEnough() throws IOException {
        Files.writeString(folder.resolve("endless.dual"), "def main = print(\"again\"); main");
        assertEquals(new Shell.Result(0, "again\n", ""), shell.run("sh", "-c", "./dual run endless.dual | head -n 1"));
    }

    @Test
    void aSecondStartTakesItsClassesFromTheArchive() throws IOException {
        assertEquals("dual " + VERSION + "\n", shell.output(dual, "--version"));
        shell.with("DUAL_JAVA_OPTS", "-Xlog:class+load:file=loaded")
                .output(dual, "run", home.resolve("lib/warm-up.dual"));
        assertTrue(Files.readString(folder.resolve("loaded"))
                .contains("org.dual.lang.driver.Workspace source: shared objects file"));
    }

    @Test
    void runsUnderTheUsersOwnCollector() {
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "DUAL_JAVA_OPTS")) {
            for (String collector : List.of("-XX:+UseG1GC", "-XX:+UseSerialGC", "-XX:+UseParallelGC")) {
                Shell chosen = shell.with(variable, collector);
                assertEquals("k = ()\n", chosen.output(dual, "run", "closed.dual"));
                chosen.output(dual, "check", "closed.dual");
            }
        }
    }

    @Test
    void commandAndJarRunWithFewAddresses() {
        String both = "ulimit -v 8000000; ./dual run closed.dual && ./dual build closed.dual -o closed.jar >&2"
                + " && \"$0\" -jar closed.jar";
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        assertEquals("k = ()\nk = ()\n", shell.output("sh", "-c", both, java));
    }

    @Test
    void runsWhereNoArchiveCanBeWritten() {
        assertEquals(
                new Shell.Result(0, "k = 15\n", ""),
                shell.with("XDG_CACHE_HOME", folder.resolve("a.dual"))
                        .run(dual, "run", home.resolve("examples/streams.dual")));
    }

    @Test
    void bashCompletesCommands() {
        String script = "source \"$1\"; COMP_WORDS=(dual tr); COMP_CWORD=1; COMP_LINE='dual tr';"
                + " _complete_dual; echo \"${COMPREPLY[@]}\"";
        assertEquals("trace\n", shell.output("bash", "-c", script, "bash", home.resolve("completion/dual.bash")));
    }

    @Test
    void theZipHasAScriptForWindows() throws IOException {
        try (ZipFile zip =
                new ZipFile(ARCHIVES.resolve("dual-" + VERSION + ".zip").toFile())) {
            byte[] script = zip.getInputStream(zip.getEntry("dual-" + VERSION + "/bin/dual.bat"))
                    .readAllBytes();
            assertTrue(new String(script, StandardCharsets.US_ASCII).startsWith("@echo off\r\n"));
        }
    }
}

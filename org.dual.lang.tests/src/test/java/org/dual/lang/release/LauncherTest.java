package org.dual.lang.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's {@code ./dual}, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN =
            """
            echo chatter
            echo build >> builds
            sleep "${BUILD_SECONDS:-0}"
            echo jar > org.dual.lang.cli/target/dual.jar
            exit "${BUILD_STATUS:-0}"
            """;
    private static final String JAVA =
            """
            until [ $# = 0 ] || [ "$1" = -jar ]; do shift; done
            cat "$2"
            shift 2
            printf '[%s]' "$@"
            exit "${RUN_STATUS:-0}"
            """;

    private Path checkout;
    private Path dual;
    private Path source;
    private Shell shell;

    @BeforeEach
    void makeCheckout(@TempDir Path folder) throws IOException {
        checkout = folder.resolve("a checkout");
        for (String file : List.of("dual", "org.dual.lang.cli/src/dist/lib/launch.sh")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(Programs.ROOT.resolve(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        dual = checkout.resolve("dual");
        source = Files.createFile(Files.createDirectories(checkout.resolve("org.dual.lang/src/main/java"))
                .resolve("A.java"));
        Path tools = Files.createDirectories(folder.resolve("tools/bin"));
        script(tools.resolve("mvn"), MAVEN);
        script(tools.resolve("java"), JAVA);
        shell = new Shell(folder, Map.of())
                .with("JAVA_HOME", tools.getParent())
                .with("XDG_CACHE_HOME", folder.resolve("cache"))
                .with("PATH", tools + ":" + System.getenv("PATH"));
    }

    @Test
    void buildsOnceAndKeepsChatterOutOfTheOutput() throws IOException {
        assertEquals("jar\n[run][a b.dual][*][]", shell.output(dual, "run", "a b.dual", "*", ""));
        assertEquals(
                new Shell.Result(4, "jar\n[run]", ""),
                shell.with("RUN_STATUS", 4).run(dual, "run"));
        assertEquals(1, builds());
    }

    @Test
    void worksThroughRelativeAndAbsoluteLinks() throws IOException {
        Path relative = Files.createSymbolicLink(shell.folder().resolve("relative"), Path.of("a checkout/dual"));
        Path absolute = Files.createSymbolicLink(shell.folder().resolve("tools/absolute"), relative);
        assertEquals("jar\n[check]", shell.output(absolute, "check"));
    }

    @Test
    void buildsAgainWhenASourceIsChangedOrDeleted() throws IOException {
        shell.output(dual);
        ageTheBuild();
        shell.output(dual);
        assertEquals(1, builds());
        Files.writeString(source, "changed");
        shell.output(dual);
        assertEquals(2, builds());
        ageTheBuild();
        Files.delete(source);
        shell.output(dual);
        assertEquals(3, builds());
    }

    @Test
    void twoAtOnceShareOneBuild() throws IOException {
        Shell slow = shell.with("BUILD_SECONDS", 1);
        CompletableFuture<String> other = CompletableFuture.supplyAsync(() -> slow.output(dual, "one"));
        assertEquals("jar\n[two]", slow.output(dual, "two"));
        assertEquals("jar\n[one]", other.join());
        assertEquals(1, builds());
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws IOException {
        Shell.Result failed = shell.with("BUILD_STATUS", 1).run(dual);
        assertEquals(2, failed.status());
        assertEquals("", failed.out());
        assertTrue(failed.err().endsWith("chatter\ndual: the build failed.\n"), failed.err());
        shell.output(dual);
        assertEquals(2, builds());
    }

    @Test
    void whatAKilledBuildLeftIsNotTrusted() throws IOException {
        shell.output(dual);
        String endedProcess = shell.output("sh", "-c", "echo $$").strip();
        Files.createSymbolicLink(checkout.resolve("org.dual.lang.cli/target/building"), Path.of(endedProcess));
        shell.output(dual);
        assertEquals(2, builds());
    }

    /** File times are too coarse to tell a change from a build just before it. */
    private void ageTheBuild() throws IOException {
        FileTime earlier = FileTime.from(Instant.now().minusSeconds(60));
        for (Path path : List.of(source, source.getParent(), checkout.resolve("org.dual.lang.cli/target/dual.jar"))) {
            Files.setLastModifiedTime(path, earlier);
        }
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    private static void script(Path file, String text) throws IOException {
        assertTrue(Files.writeString(file, "#!/bin/sh\n" + text).toFile().setExecutable(true));
    }
}

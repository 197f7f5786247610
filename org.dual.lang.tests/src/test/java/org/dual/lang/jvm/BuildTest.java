package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    private static final String GREETING =
            "def main(who: String, n: Int, out k: Int) =\n  print(\"¡\" ++ who);\n  <10 / n || k>";

    @TempDir
    Path folder;

    @Test
    void jarTakesArgumentsAsRunDoes() throws Exception {
        BuiltJar jar = BuiltJar.of(folder, GREETING);
        assertEquals(new Cli(0, "¡you\nk = 5\n", ""), jar.run(List.of(), "you", "2"));
        assertEquals(new Cli(0, "¡you\nneeds n\n", ""), jar.run(List.of(), "you"));
        assertEquals(2, jar.run(List.of(), "you", "two").status());
        Cli failed = jar.run(List.of(), "you", "0");
        assertEquals(3, failed.status());
        assertTrue(failed.err().matches(".*program.dual:3:\\d+: error\\[.*]: division by zero\n"), failed.err());
    }

    @Test
    void jarOfAFunctionalFileKeepsItsStrategyAndHasNoLineForOne() throws Exception {
        String text = "pragma functional\ndef main(n) = let x = (print(\"x\"); n) in print(show(x + x))";
        assertEquals(
                new Cli(0, "x\nx\n8\n", ""),
                BuiltJar.of(folder, text, "--strategy", "name").run(List.of(), "4"));
    }

    @Test
    void jarHoldsOnlyTheProgramAndTheRuntime() throws IOException {
        Path jar = BuiltJar.of(folder, GREETING).jar();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> others = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.matches("(program|open|org/dual/lang/runtime(/rows|/io)?)/[^/]*\\.class"))
                    .toList();
            assertEquals(List.of("META-INF/MANIFEST.MF", "dual-program.properties"), others);
        }
        assertArrayEquals(
                Files.readAllBytes(jar),
                Files.readAllBytes(BuiltJar.of(folder, GREETING).jar()));
    }

    @Test
    void fuelIsBuiltIn() throws Exception {
        assertEquals(
                4,
                BuiltJar.of(folder, "def main = main", "--fuel", "1000")
                        .run(List.of())
                        .status());
    }

    @Test
    void otherFilesAreNotOverwritten() throws IOException {
        Path source = Files.writeString(folder.resolve("program.dual"), GREETING);
        assertEquals(2, Cli.run("build", source, "-o", source).status());
        assertEquals(
                2,
                Cli.run("build", source, "-o", folder.resolve("missing/app.jar"))
                        .status());
        assertEquals(GREETING, Files.readString(source));
    }

    @Test
    void aLinkToTheJarStaysALinkAndTheJarKeepsItsMode() throws IOException {
        Path jar = BuiltJar.of(folder, GREETING).jar();
        Files.setPosixFilePermissions(jar, PosixFilePermissions.fromString("rwxr-x---"));
        Path link = Files.createSymbolicLink(folder.resolve("link.jar"), jar);
        byte[] before = Files.readAllBytes(jar);
        Cli.output("build", folder.resolve("program.dual"), "you", "-o", link);
        assertTrue(Files.isSymbolicLink(link));
        assertFalse(Arrays.equals(before, Files.readAllBytes(jar)));
        assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(jar)));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aClosedPipeIsNoErrorAndAFullDiskIsOne() throws Exception {
        BuiltJar jar = BuiltJar.of(folder, "def main = print(\"y\"); main");
        assertEquals(new Cli(0, "y\n", "0\n"), jar.inShell("{ \"$@\"; echo $? >&2; } | head -1"));
        assertEquals(
                new Cli(2, "", "dual: cannot write the output: no space left on device\n"),
                jar.inShell("LC_ALL=C \"$@\" >/dev/full"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void argumentsSurviveAnAsciiLocale() throws Exception {
        BuiltJar jar = BuiltJar.of(folder, GREETING);
        String arguments = " \"$(printf 'caf\\303\\251 +%%41')\" 2";
        Cli expected = new Cli(0, "¡café +%41\nk = 5\n", "");
        assertEquals(expected, jar.inShell("LC_ALL=C \"$@\"" + arguments));
        assertEquals(expected, jar.inShell("LC_ALL=C \"$1\" -Xss4m \"$2\" \"$3\"" + arguments));
    }
}

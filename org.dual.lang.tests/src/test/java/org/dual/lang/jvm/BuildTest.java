package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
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
    void jarHoldsOnlyTheProgramAndTheRuntime() throws IOException {
        Path jar = BuiltJar.of(folder, GREETING).jar();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> others = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.matches("(program|open|org/dual/lang/runtime)/[^/]*\\.class"))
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
}

package org.dual.lang.runtime.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class CarefulWriteTest {
    @TempDir
    Path folder;

    private static void write(Path file, String text) throws IOException {
        CarefulWrite.to(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void linksStayLinksEvenToAFileThatIsNew() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
        write(link, "first");
        write(link, "second");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("second", Files.readString(folder.resolve("file")));
        assertEquals(List.of("file", "link"), names());
    }

    @Test
    void aCircleOfLinksIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertThrows(IOException.class, () -> write(link, "text"));
        assertTrue(Files.isSymbolicLink(link));
    }

    @Test
    void everyNameOfAFileSeesTheNewContent() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Path second = Files.createLink(folder.resolve("second"), file);
        for (String text : List.of("much longer", "x", "")) {
            write(file, text);
            assertEquals(text, Files.readString(second));
        }
        assertEquals(List.of("file", "second"), names());
    }

    @Test
    void theModeStaysAndANewFileGetsTheUsualOne() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        write(folder.resolve("new"), "text");
        assertEquals(Files.getPosixFilePermissions(file), Files.getPosixFilePermissions(folder.resolve("new")));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw--w-"));
        write(file, "new");
        assertEquals("rwxrw--w-", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void theOwnerStays() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        write(file, "new");
        assertEquals(1234, Files.getAttribute(file, "unix:uid"));
        assertEquals(4321, Files.getAttribute(file, "unix:gid"));
    }

    @Test
    void aWriteThatRunsOutOfRoomLeavesWhatWasThere() throws Exception {
        Path file = Files.writeString(folder.resolve("file"), "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String limited = "ulimit -f 1; exec \"$0\" -XX:-UsePerfData \"$@\"";
        for (String name : List.of("file", "new")) {
            Process writer = new ProcessBuilder(
                            "sh",
                            "-c",
                            limited,
                            java,
                            "-cp",
                            System.getProperty("java.class.path"),
                            TooMuch.class.getName(),
                            folder.resolve(name).toString())
                    .start();
            assertNotEquals(0, writer.waitFor());
            assertTrue(new String(writer.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
                    .contains(CarefulWrite.class.getName()));
        }
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("file"), names());
    }

    static final class TooMuch {
        public static void main(String[] arguments) throws IOException {
            CarefulWrite.to(Path.of(arguments[0]), new byte[100_000]);
        }
    }
}

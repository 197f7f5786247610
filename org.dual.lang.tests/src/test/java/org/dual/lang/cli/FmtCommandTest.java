package org.dual.lang.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FmtCommandTest {
    private static final String UNTIDY = "def  main:String=\"é\"";
    private static final String TIDY = "def main: String = \"é\"\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void printsTheResultEvenOfAnIllTypedFile() throws IOException {
        Path file = write("a.dual", "import \"gone.dual\" def main:Int=nothing");
        assertEquals("import \"gone.dual\"\ndef main: Int = nothing\n", Cli.output("fmt", file));
    }

    @Test
    void checkNamesTheFilesThatWouldChangeAndLeavesThem() throws IOException {
        Path untidy = write("a.dual", UNTIDY);
        Path tidy = write("b.dual", TIDY);
        Cli result = Cli.run("fmt", "--check", folder);
        assertEquals(new Cli(Exit.SOURCE_ERRORS, untidy + " is not formatted\n", ""), result);
        assertEquals(UNTIDY, Files.readString(untidy));
        assertEquals("", Cli.output("fmt", "--check", tidy));
    }

    @Test
    void writeKeepsTheEncodingTheLinkAndThePermissions() throws IOException {
        Path file = Files.write(folder.resolve("a.dual"), ("\uFEFF" + UNTIDY).getBytes(StandardCharsets.UTF_16LE));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.dual"), file);
        assertEquals("", Cli.output("fmt", "--write", link));
        assertEquals("\uFEFF" + TIDY, Files.readString(file, StandardCharsets.UTF_16LE));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aFileThatDoesNotParseIsReportedAndLeftAlone() throws IOException {
        Path broken = write("a.dual", "def  main = <1 ||");
        byte[] legacy = UNTIDY.getBytes(StandardCharsets.ISO_8859_1);
        Path latin = Files.write(folder.resolve("b.dual"), legacy);
        Path good = write("c.dual", UNTIDY);
        Cli result = Cli.run("fmt", "--write", broken, latin, good);
        assertEquals(Exit.SOURCE_ERRORS, result.status());
        assertTrue(result.err().startsWith(broken + ":1:"), result.err());
        assertEquals("def  main = <1 ||", Files.readString(broken));
        assertArrayEquals(legacy, Files.readAllBytes(latin));
        assertEquals(TIDY, Files.readString(good));
    }

    @Test
    void anImportedTopKeepsItsName() throws IOException {
        write("lib.dual", "codata Top : - { Peek }");
        Path file = write("a.dual", "import \"lib.dual\"\ntype T = Top & Bot\n");
        assertEquals("import \"lib.dual\"\ntype T = Top & ⊥\n", Cli.output("fmt", "--unicode", file));
    }

    @Test
    void optionsThatContradictEachOtherAreRefused() throws IOException {
        Path file = write("a.dual", UNTIDY);
        assertEquals(Exit.USAGE, Cli.run("fmt", "--write", "--check", file).status());
        assertEquals(Exit.USAGE, Cli.run("fmt", "--ascii", "--unicode", file).status());
        assertEquals(Exit.USAGE, Cli.run("fmt", file, write("b.dual", TIDY)).status());
    }
}

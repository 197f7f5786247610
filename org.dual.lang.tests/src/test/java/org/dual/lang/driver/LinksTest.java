package org.dual.lang.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One file is one module, by whichever links it is reached. */
@DisabledOnOs(OS.WINDOWS)
class LinksTest {
    private Path folder;

    @BeforeEach
    void layOut(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        Files.createDirectories(folder.resolve("lib/sub"));
        write("base.dual", "def answer: Int = 1");
        write("lib/base.dual", "data T : + { K }\ndef answer: Int = 2");
        write("lib/sub/m.dual", "import \"../base.dual\"\ndef main: Int = answer");
        link("short", "lib/sub");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path link(String name, String target) throws IOException {
        return Files.createSymbolicLink(folder.resolve(name), Path.of(target));
    }

    @Test
    void anImportIsFoundFromWhereItsFileReallyIs() throws IOException {
        assertEquals("result = 2\n", Cli.output("run", folder.resolve("short/m.dual")));
        assertEquals("result = 2\n", Cli.output("run", link("alias.dual", "short/m.dual")));
        assertEquals(
                "result = 2\n",
                Cli.output("run", write("main.dual", "import \"short/../base.dual\"\ndef main: Int = answer")));
    }

    @Test
    void aFileAndItsLinksDeclareEachNameOnce() throws IOException {
        link("soft.dual", "lib/base.dual");
        Files.createLink(folder.resolve("hard.dual"), folder.resolve("lib/base.dual"));
        Path main = write(
                "main.dual", "import \"soft.dual\" import \"lib/base.dual\" import \"hard.dual\" def main: T = K");
        assertEquals("result = K\n", Cli.output("run", main));
    }

    @Test
    void messagesKeepTheRouteThatWasWritten() throws IOException {
        write("lib/sub/bad.dual", "def bad: Int = true");
        String errors = Cli.run("check", write("main.dual", "import \"short/bad.dual\""))
                .err();
        assertTrue(errors.startsWith(folder.resolve("short/bad.dual") + ":1:16"), errors);
    }

    @Test
    void unsavedTextIsFoundThroughALink() throws IOException {
        Path real = folder.resolve("lib/sub/m.dual");
        Workspace workspace =
                new Workspace(file -> Optional.of("def fresh: Int = 3").filter(text -> file.equals(real)));
        assertFalse(workspace
                .load(write("main.dual", "import \"short/m.dual\"\ndef main: Int = fresh"))
                .hasErrors());
    }

    @Test
    void aMissingFileHasTheKeyThatItWillHave() throws IOException {
        Path real = folder.resolve("lib/sub/new.dual");
        assertEquals(real, FileIdentity.of(folder.resolve("short/new.dual")));
        assertEquals(real, FileIdentity.of(folder.resolve("none/../short/./new.dual")));
        assertEquals(real, FileIdentity.of(link("broken.dual", "short/new.dual")));
    }

    @Test
    void aLoopOfLinksIsAnErrorAtTheImport() throws IOException {
        link("loop", "loop/loop");
        String errors =
                Cli.run("check", write("main.dual", "import \"loop/a.dual\"")).err();
        assertTrue(errors.contains("main.dual:1:8: error[E204]"), errors);
    }
}

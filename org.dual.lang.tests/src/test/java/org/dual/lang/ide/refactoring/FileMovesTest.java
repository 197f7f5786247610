package org.dual.lang.ide.refactoring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.ide.text.ImportPath;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileMovesTest {
    @TempDir
    Path root;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    /** The new text of each file that changes, by its old name. */
    private Map<String, String> afterMoving(String... fromAndTo) throws IOException {
        Map<Path, Path> moves = new HashMap<>();
        for (int i = 0; i < fromAndTo.length; i += 2) {
            moves.put(root.resolve(fromAndTo[i]), root.resolve(fromAndTo[i + 1]));
        }
        Map<String, String> texts = new HashMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            new FileMoves(moves)
                    .importChanges(files.filter(Files::isRegularFile).sorted().toList(), Map.of())
                    .forEach((file, changes) -> texts.put(
                            ImportPath.portable(root.relativize(file)),
                            TextChange.apply(Programs.read(file), changes)));
        }
        return texts;
    }

    @Test
    void importsFollowARenamedFileEvenInAFileWithErrors() throws IOException {
        write("lib/a.dual", "");
        write("main.dual", "import \"./lib/a.dual\" // import \"lib/a.dual\"\nimport \"std:list\" def (");
        assertEquals(
                Map.of("main.dual", "import \"./lib/b c.dual\" // import \"lib/a.dual\"\nimport \"std:list\" def ("),
                afterMoving("lib/a.dual", "lib/b c.dual"));
    }

    @Test
    void aMovedFileKeepsWhatItImports() throws IOException {
        write("a.dual", "");
        write("main.dual", "import \"a.dual\" import \"gone.dual\"");
        assertEquals(
                Map.of("main.dual", "import \"../../a.dual\" import \"gone.dual\""),
                afterMoving("main.dual", "new/deep/main.dual"));
        assertEquals(Map.of(), afterMoving("main.dual", "new/main.dual", "a.dual", "new/a.dual"));
    }

    @Test
    void ofAMovedFolderOnlyImportsThatCrossItsEdgeChange() throws IOException {
        write("base.dual", "");
        write("lib/a.dual", "import \"b.dual\"");
        write("lib/b.dual", "import \"../base.dual\"");
        write("library/c.dual", "import \"../lib/a.dual\" import \"../library/c.dual\"");
        assertEquals(
                Map.of(
                        "lib/b.dual", "import \"../../base.dual\"",
                        "library/c.dual", "import \"../x/y/a.dual\" import \"../library/c.dual\""),
                afterMoving("lib", "x/y"));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void anImportFollowsItsLinkOrTheFileBehindIt() throws IOException {
        write("lib/sub/m.dual", "import \"../base.dual\"");
        write("lib/base.dual", "");
        write("main.dual", "import \"short/m.dual\"");
        Files.createSymbolicLink(root.resolve("short"), Path.of("lib/sub"));
        assertEquals(Map.of("main.dual", "import \"brief/m.dual\""), afterMoving("short", "brief"));
        assertEquals(Map.of("main.dual", "import \"lib/sub/n.dual\""), afterMoving("short/m.dual", "short/n.dual"));
        assertEquals(Map.of("lib/sub/m.dual", "import \"../b.dual\""), afterMoving("lib/base.dual", "lib/b.dual"));
    }
}

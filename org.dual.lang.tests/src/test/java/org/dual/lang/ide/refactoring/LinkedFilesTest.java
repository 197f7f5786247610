package org.dual.lang.ide.refactoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.ide.services.References;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A file and a link to it are one module, for every service. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LinkedFilesTest {
    private static final String USER = "import \"real.dual\"\nimport \"link.dual\"\ndef two: Int = one + one";

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> aRenamingChangesTheFileOnce() {
        return Stream.of("symbolic", "hard")
                .map(sort -> DynamicTest.dynamicTest(sort, () -> {
                    Path root = Files.createDirectory(folder.resolve(sort));
                    Path real = Files.writeString(root.resolve("real.dual"), "def one: Int = 1");
                    Path link = sort.equals("hard")
                            ? Files.createLink(root.resolve("link.dual"), real)
                            : Files.createSymbolicLink(root.resolve("link.dual"), real);
                    Path user = Files.writeString(root.resolve("user.dual"), USER);
                    List<Path> files = List.of(link, real, user);
                    for (Path origin : files) {
                        String text = Programs.read(origin);
                        Snapshot snapshot = Snapshot.of(origin, text, Map.of());
                        assertEquals(List.of(), snapshot.diagnostics());
                        assertEquals(
                                List.of("def uno: Int = 1", USER.replace("one", "uno")),
                                Renaming.rename(snapshot, text.indexOf("one"), "uno", files).entrySet().stream()
                                        .map(file -> TextChange.apply(Programs.read(file.getKey()), file.getValue()))
                                        .sorted()
                                        .toList());
                        assertEquals(
                                3,
                                References.find(snapshot, text.indexOf("one"), files, true)
                                        .size());
                    }
                }));
    }

    @Test
    void anUnsavedTextCountsUnderEveryName() throws IOException {
        Path real = Files.writeString(folder.resolve("real.dual"), "");
        Path link = Files.createSymbolicLink(folder.resolve("link.dual"), real);
        Snapshot user = Snapshot.of(
                folder.resolve("user.dual"),
                "import \"real.dual\" def two: Int = one",
                Map.of(link, "def one: Int = 1"));
        assertEquals(List.of(), user.diagnostics());
        assertTrue(user.mayDependOn(link));
        assertFalse(user.mayDependOn(folder.resolve("other/real.dual")));
    }
}

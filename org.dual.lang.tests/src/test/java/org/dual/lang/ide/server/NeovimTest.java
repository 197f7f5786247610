package org.dual.lang.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives Neovim, set up exactly as the manual says. */
@Tag("external")
class NeovimTest {
    @TempDir
    Path folder;

    @Test
    void editsWithTheDocumentedSetUp() throws Exception {
        String manual = Programs.read(Programs.ROOT.resolve("docs/editors.md"));
        Path setUp = Files.writeString(
                folder.resolve("init.lua"), manual.split("```lua\n", 2)[1].split("```", 2)[0]);
        String server = Client.command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        assertTrue(Files.writeString(folder.resolve("dual"), "#!/bin/sh\nexec " + server + "\n")
                .toFile()
                .setExecutable(true));
        Path file = Files.writeString(
                folder.resolve("my file.dual"), "def f(count: Int, out k: Int) =\r\n  print(\"😀\"); ⟨coutn ‖ k⟩\r\n");
        Path session = Path.of("src/test/resources/neovim-session.lua").toAbsolutePath();
        Path log = folder.resolve("log");

        ProcessBuilder builder = new ProcessBuilder(
                        "nvim",
                        "--headless",
                        "-n",
                        "-i",
                        "NONE",
                        "-u",
                        setUp.toString(),
                        file.toString(),
                        "-S",
                        session.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
        builder.environment().put("XDG_CACHE_HOME", folder.toString());
        Process neovim = builder.start();
        try {
            assertTrue(neovim.waitFor(3, TimeUnit.MINUTES), () -> Programs.read(log));
        } finally {
            neovim.destroyForcibly();
        }
        assertEquals(0, neovim.exitValue(), Programs.read(log));
        assertEquals("def f(n: Int, out k: Int) =\r\n  print(\"😀\"); ⟨n ‖ k⟩\r\n", Programs.read(file));
    }
}

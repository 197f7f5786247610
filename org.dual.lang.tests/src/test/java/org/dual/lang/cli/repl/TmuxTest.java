package org.dual.lang.cli.repl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.cli.Main;
import org.dual.lang.export.Tools;
import org.dual.lang.steps.Examples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types into the REPL in a terminal of tmux, on a server of its own. */
@Tag("external")
class TmuxTest {
    @TempDir
    Path folder;

    private String tmux(String... words) throws Exception {
        List<String> command =
                Lists.concat(List.of("tmux", "-u", "-f", "/dev/null", "-S", folder + "/socket"), List.of(words));
        return Tools.run(folder, command.toArray(String[]::new));
    }

    /** Sends keys, and waits until the screen ends with the given text. */
    private void expect(String ending, String... keys) throws Exception {
        for (String key : keys) {
            tmux("send-keys", "--", key);
        }
        String screen = "";
        for (int tries = 0; tries < 200 && !screen.endsWith(ending); tries++) {
            Thread.sleep(200);
            screen = tmux("capture-pane", "-p").replaceAll(" +\n", "\n").strip();
        }
        assertTrue(screen.endsWith(ending), screen);
    }

    @Test
    void editsCompletesRemembersAndSurvivesCtrlC() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Files.writeString(folder.resolve("options"), "-cp \"" + System.getProperty("java.class.path") + "\"");
        Examples.file(folder, "def forever(out k: Int) = print(\"started\"); spin\ndef spin = spin");
        tmux("new-session", "-d", "env", "XDG_STATE_HOME=" + folder, java, "@options", Main.class.getName(), "repl");
        try {
            expect("dual>");
            expect(":load example.dual", ":lo", "Tab", "exa", "Tab");
            expect("loaded example.dual\ndual>", "Enter");
            expect("    |", "def twice(n: Int): Int =", "Enter");
            expect("n * 2\ndual>", "n * 2", "Enter");
            expect("twice(21) != 0\nit = true\ndual>", "twi", "Tab", "(21) != 0", "Enter");
            expect("it = true\ndual> twice(21) != 0", "Up");
            expect("dual>", "C-c");
            expect("started", "forever", "Enter");
            expect("dual: stopped\ndual>", "C-c");
            expect("step>", ":step twice(1)", "Enter");
            expect("result    it = 2\nstep>", "c", "Enter");
            expect("dual>", "q", "Enter");
            assertTrue(Files.readString(folder.resolve("dual/history")).contains("twice(21) != 0"));
        } finally {
            tmux("kill-server");
        }
    }
}

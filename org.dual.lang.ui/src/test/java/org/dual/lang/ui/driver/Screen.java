package org.dual.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ui.assembly.OpenEclipse;
import org.junit.jupiter.api.Assumptions;

/** The display that the workbench opens on: the user's, or else an Xvfb of our own. */
final class Screen implements AutoCloseable {
    private final Optional<Process> server;
    private final Map<String, String> environment;

    private Screen(Optional<Process> server, Map<String, String> environment) {
        this.server = server;
        this.environment = environment;
    }

    /** Skips the test if there is neither, but never in CI. */
    static Screen open() throws IOException {
        if (OpenEclipse.hasDisplay()) {
            return new Screen(Optional.empty(), Map.of());
        }
        Process server;
        try {
            server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x900x24")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            String reason = "The Eclipse tests need a display or Xvfb (Debian: xvfb libgtk-3-0), and there is neither.";
            assertNull(System.getenv("CI"), reason);
            System.err.println("SKIPPED: " + reason);
            return Assumptions.abort(reason);
        }
        String number = server.inputReader().readLine();
        assertNotNull(number, "Xvfb did not start");
        return new Screen(Optional.of(server), Map.of("DISPLAY", ":" + number, "GDK_BACKEND", "x11"));
    }

    Map<String, String> environment() {
        return environment;
    }

    @Override
    public void close() {
        server.ifPresent(Process::destroy);
    }
}

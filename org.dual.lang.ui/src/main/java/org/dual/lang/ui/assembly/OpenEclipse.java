package org.dual.lang.ui.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The last step of {@code dual eclipse}: opens the assembled Eclipse and waits for it. */
public final class OpenEclipse {
    /** What Equinox exits with when the user has asked for a restart. */
    private static final Set<Integer> RESTART = Set.of(23, 24);

    private static final int WRONG_USAGE = 2;

    private OpenEclipse() {}

    /** Takes the installation and the workspace. */
    public static void main(String[] arguments) throws InterruptedException {
        try {
            open(new Installation(Path.of(arguments[0])), Path.of(arguments[1]).toAbsolutePath());
        } catch (IOException | InvalidPathException failure) {
            System.err.println("dual: " + failure.getMessage());
            System.exit(WRONG_USAGE);
        }
    }

    /** Whether windows can be opened: only on Linux can a session be without a screen. */
    public static boolean hasDisplay() {
        return !System.getProperty("os.name").equals("Linux")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .anyMatch(
                                name -> !System.getenv().getOrDefault(name, "").isEmpty());
    }

    private static void open(Installation eclipse, Path workspace) throws IOException, InterruptedException {
        if (!hasDisplay()) {
            throw new IOException("Eclipse needs a display, but DISPLAY is not set");
        }
        try {
            Files.createDirectories(workspace);
        } catch (IOException failure) {
            throw new IOException(
                    workspace + " cannot be a workspace: it is no folder, and none can be made there", failure);
        }
        System.err.println("dual: opening Eclipse on " + workspace);
        // GTK has much to say that is of no use to the user.
        Path console = eclipse.home().resolve("console.log");
        ProcessBuilder workbench = eclipse.workbench(workspace, List.of("-Ddual.examples=true"))
                .redirectErrorStream(true)
                .redirectOutput(console.toFile());
        int status;
        do {
            status = workbench.start().waitFor();
        } while (RESTART.contains(status));
        if (status != 0) {
            throw new IOException("Eclipse ended with status " + status + "; see " + console + " and "
                    + workspace.resolve(".metadata/.log"));
        }
    }
}

package org.dual.lang.ui.launch;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;

/** A child process that runs the {@code dual} command of the plug-in, for a console. */
public final class DualProcess extends Process {
    private static final String TYPE = "org.dual";

    private final Process child;
    private final InputStream errors;

    private DualProcess(Process child, UnaryOperator<InputStream> errors) {
        this.child = child;
        this.errors = errors.apply(child.getErrorStream());
    }

    /** Starts the command in a file's folder, as part of a launch. */
    static IProcess start(
            ILaunch launch, Path file, String label, List<String> arguments, UnaryOperator<InputStream> errors)
            throws CoreException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + Plugin.file("lib/jvm.options"));
        command.addAll(List.of("-jar", Plugin.file("lib/dual.jar").toString()));
        command.addAll(arguments);
        String[] words = command.toArray(String[]::new);

        Process child = DebugPlugin.exec(words, file.getParent().toFile());
        if (child == null) {
            throw new OperationCanceledException();
        }
        return join(
                launch,
                new DualProcess(child, errors),
                label,
                Map.of(IProcess.ATTR_CMDLINE, DebugPlugin.renderArguments(words, null)));
    }

    /** Gives a process a console in UTF-8 with Dual's links. */
    public static IProcess join(ILaunch launch, Process process, String label, Map<String, String> attributes) {
        Map<String, String> all = new HashMap<>(attributes);
        all.put(IProcess.ATTR_PROCESS_TYPE, TYPE);
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        return DebugPlugin.newProcess(launch, process, label, all);
    }

    /** The child's own method would also close its streams, under the console that is still reading them. */
    @Override
    public void destroy() {
        child.toHandle().destroyForcibly();
    }

    @Override
    public OutputStream getOutputStream() {
        return child.getOutputStream();
    }

    @Override
    public InputStream getInputStream() {
        return child.getInputStream();
    }

    @Override
    public InputStream getErrorStream() {
        return errors;
    }

    @Override
    public int waitFor() throws InterruptedException {
        return child.waitFor();
    }

    @Override
    public int exitValue() {
        return child.exitValue();
    }

    @Override
    public ProcessHandle toHandle() {
        return child.toHandle();
    }
}

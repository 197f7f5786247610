package org.dual.lang.runtime;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Timer;
import java.util.TimerTask;

/**
 * A jar cannot choose its JVM's options, and lazy programs are several times slower under the default collector. So a
 * jar that is started with no options at all runs itself again with better ones. Any option turns this off.
 */
final class Relaunch {
    private static final String PARENT = "dual.parent";
    private static final long LOOK_MILLISECONDS = 500;

    /** Each is one of the command's, whose jvm.options gives the reasons. */
    static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:-PrintWarnings",
            "-XX:+UseTransparentHugePages",
            "-XX:+UseParallelGC",
            "-XX:InitialRAMPercentage=8",
            "-XX:MinHeapFreeRatio=75",
            "-XX:MaxHeapFreeRatio=100",
            "-XX:MaxRAMPercentage=25",
            "-XX:+UseCompressedOops",
            "-XX:NewSize=96m",
            "-XX:NewRatio=11",
            "-XX:GCTimeRatio=2",
            "-XX:AdaptiveTimeWeight=90",
            "-XX:YoungGenerationSizeIncrement=20",
            "-XX:YoungGenerationSizeSupplement=0",
            "-XX:InitialSurvivorRatio=3",
            "-XX:-UsePSAdaptiveSurvivorSizePolicy",
            "-XX:InitialTenuringThreshold=2",
            "-XX:AllocatePrefetchInstr=3",
            "-XX:-DontCompileHugeMethods",
            "-XX:InlineSmallCode=600",
            "-XX:FreqInlineSize=200",
            "-XX:MaxRecursiveInlineLevel=2",
            "-XX:StackReservedPages=0",
            "-XX:-UsePerfData",
            "-Xlog:disable");

    private Relaunch() {}

    /** The arguments as the user gave them, to this JVM or to its parent. */
    static List<String> arguments(String[] received) {
        if (Long.getLong(PARENT) == null) {
            return ArgumentText.recover(received);
        }
        List<String> arguments = new ArrayList<>();
        for (String escaped : received) {
            arguments.add(ArgumentText.unescape(escaped));
        }
        return arguments;
    }

    /** The exit status of the program in another JVM, or nothing if it is to run in this one. */
    static OptionalInt attempt(List<String> arguments) throws InterruptedException {
        Long parent = Long.getLong(PARENT);
        if (parent != null) {
            endWith(parent);
            return OptionalInt.empty();
        }
        if (!ManagementFactory.getRuntimeMXBean().getInputArguments().isEmpty()) {
            return OptionalInt.empty();
        }
        Process child;
        try {
            ProcessBuilder builder = new ProcessBuilder(command(arguments)).inheritIO();
            if (ArgumentText.localeIsAscii()) {
                // Java takes the encoding of file names from the locale too.
                builder.environment().put("LC_ALL", "C.UTF-8");
            }
            child = builder.start();
        } catch (IOException | URISyntaxException e) {
            return OptionalInt.empty();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
        return OptionalInt.of(child.waitFor());
    }

    private static List<String> command(List<String> arguments) throws URISyntaxException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
        command.add("-jar");
        command.add(Path.of(Relaunch.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString());
        for (String argument : arguments) {
            command.add(ArgumentText.escape(argument));
        }
        return command;
    }

    /** A parent that is killed runs no hook, so its child keeps an eye on it. */
    private static void endWith(long parent) {
        TimerTask look = new TimerTask() {
            @Override
            public void run() {
                if (ProcessHandle.current()
                        .parent()
                        .filter(handle -> handle.pid() == parent)
                        .isEmpty()) {
                    Runtime.getRuntime().halt(1);
                }
            }
        };
        new Timer("dual-parent", true).schedule(look, LOOK_MILLISECONDS, LOOK_MILLISECONDS);
    }
}

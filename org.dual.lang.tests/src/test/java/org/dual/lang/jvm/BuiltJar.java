package org.dual.lang.jvm;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.testing.Cli;

/** A program built by {@code dual build}, and run in a JVM of its own. */
record BuiltJar(Path jar) {
    static BuiltJar of(Path folder, String text, String... options) throws IOException {
        Path source = Files.writeString(folder.resolve("program.dual"), text);
        Path jar = folder.resolve("app.jar");
        Cli.output(Stream.concat(Stream.of("build", source, "-o", jar), Stream.of(options))
                .toArray());
        return new BuiltJar(jar);
    }

    Cli run(List<String> javaOptions, String... arguments) throws IOException, InterruptedException {
        return execute(Lists.concat(command(javaOptions), List.of(arguments)));
    }

    /** Runs a script whose arguments are {@code java -jar JAR}. */
    Cli inShell(String script) throws IOException, InterruptedException {
        return execute(Lists.concat(List.of("sh", "-c", script, "sh"), command(List.of())));
    }

    private List<String> command(List<String> javaOptions) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar.toString()));
        return command;
    }

    private Cli execute(List<String> command) throws IOException, InterruptedException {
        Path out = jar.resolveSibling("out");
        Path err = jar.resolveSibling("err");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the jar did not end");
        } finally {
            process.destroy();
        }
        return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}

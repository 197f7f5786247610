package org.dual.lang.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs as a user's shell would, from a scratch folder that also takes their output. */
record Shell(Path folder, Map<String, String> environment) {
    record Result(int status, String out, String err) {}

    Shell with(String variable, Object value) {
        Map<String, String> extended = new HashMap<>(environment);
        extended.put(variable, value.toString());
        return new Shell(folder, extended);
    }

    /** Arguments are taken by their {@code toString}. */
    Result run(Object... command) {
        return runWithInput("", command);
    }

    Result runWithInput(String input, Object... command) {
        try {
            Path in = Files.writeString(Files.createTempFile(folder, "in", ""), input);
            Path out = Files.createTempFile(folder, "out", "");
            Path err = Files.createTempFile(folder, "err", "");
            ProcessBuilder builder = new ProcessBuilder(
                            Arrays.stream(command).map(Object::toString).toList())
                    .directory(folder.toFile())
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("no end to " + builder.command());
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The output of a command that must succeed. */
    String output(Object... command) {
        Result result = run(command);
        assertEquals(0, result.status(), result.out() + result.err());
        return result.out();
    }
}

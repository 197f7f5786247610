package org.dual.lang.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.dual.lang.jvm.RunnableJar;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        description = {
            "Compile a program to a jar that runs with `java -jar`.",
            "Arguments given here are built in; the jar takes the remaining ones."
        })
final class BuildCommand extends DualCommand {
    @Mixin
    RunOptions options;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "JAR",
            description = "The jar to write (default: the program's name with .jar, in the current folder).")
    Path output;

    @Override
    public Integer call() {
        Invocation invocation = options.prepare(load(options.file));
        Path jar = output != null
                ? output
                : Path.of(options.file.getFileName().toString().replaceFirst("(\\.dual)?$", ".jar"));
        try {
            if (Files.exists(jar) && !(Files.isRegularFile(jar) && (Files.size(jar) == 0 || RunnableJar.isOne(jar)))) {
                throw new UsageException("will not overwrite " + jar + ", which is not a jar from `dual build`");
            }
            replace(jar.toAbsolutePath(), RunnableJar.of(invocation));
        } catch (IOException e) {
            throw new UsageException("cannot write " + jar + ": " + reason(e));
        }
        return Exit.DONE;
    }

    /** An older jar stays whole until the new one is, and a program that runs from it is not disturbed. */
    private static void replace(Path jar, byte[] bytes) throws IOException {
        Path draft = jar.resolveSibling(".dual-" + ProcessHandle.current().pid() + ".jar");
        try {
            Files.write(draft, bytes);
            Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException refusal && refusal.getReason() != null
                ? refusal.getReason()
                : e.getMessage();
    }
}

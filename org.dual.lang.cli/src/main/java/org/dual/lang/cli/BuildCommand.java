package org.dual.lang.cli;

import java.nio.file.Files;
import java.nio.file.Path;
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
        Invocation invocation = options.prepare(load(options.file, options.strategy.chosen));
        Path jar = output != null
                ? output
                : Path.of(options.file.getFileName().toString().replaceFirst("(\\.dual)?$", ".jar"));
        if (Files.exists(jar)
                && !(Files.isRegularFile(jar) && (jar.toFile().length() == 0 || RunnableJar.isOne(jar)))) {
            throw new UsageException("will not overwrite " + jar + ", which is not a jar from `dual build`");
        }
        OutputFiles.replace(jar, RunnableJar.of(invocation));
        return Exit.DONE;
    }
}

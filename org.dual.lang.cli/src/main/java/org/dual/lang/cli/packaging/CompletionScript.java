package org.dual.lang.cli.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dual.lang.cli.Main;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh, to the file that the build names. */
public final class CompletionScript {
    private CompletionScript() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), AutoComplete.bash("dual", Main.commandLine()));
    }
}

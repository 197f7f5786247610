package org.dual.lang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;

/** Finds the sources that a command-line path stands for. */
final class SourceFolders {
    private SourceFolders() {}

    /** The path itself, or the {@code .dual} files under a folder in the order of their names, but for hidden ones. */
    static List<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files = new ArrayList<>();
        collect(path, files);
        if (files.isEmpty()) {
            throw new UsageException("the folder " + path + " holds no .dual file");
        }
        return files;
    }

    private static void collect(Path folder, List<Path> files) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.filter(
                            entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList()) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    collect(entry, files);
                } else if (entry.toString().endsWith(".dual")) {
                    files.add(entry);
                }
            }
        } catch (IOException e) {
            throw new UsageException("cannot read " + folder + ": " + FileText.reason(e));
        }
    }
}

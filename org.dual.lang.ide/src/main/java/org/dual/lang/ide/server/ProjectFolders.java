package org.dual.lang.ide.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.source.Cancellation;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;

/** The folders in which references are looked for. */
record ProjectFolders(Set<Path> roots) {
    @SuppressWarnings("deprecation") // Older clients send only the root.
    static ProjectFolders of(InitializeParams params) {
        List<WorkspaceFolder> folders = Objects.requireNonNullElse(params.getWorkspaceFolders(), List.of());
        return new ProjectFolders(paths(
                Stream.concat(folders.stream().map(WorkspaceFolder::getUri), Stream.ofNullable(params.getRootUri()))));
    }

    ProjectFolders after(WorkspaceFoldersChangeEvent change) {
        Set<Path> changed = new HashSet<>(roots);
        changed.removeAll(paths(change.getRemoved().stream().map(WorkspaceFolder::getUri)));
        changed.addAll(paths(change.getAdded().stream().map(WorkspaceFolder::getUri)));
        return new ProjectFolders(changed);
    }

    /** The sources under the roots, and those beside or in each file or folder that lies outside them. */
    Set<Path> sourcesAround(Collection<Path> places) {
        Set<Path> sources = new TreeSet<>();
        roots.forEach(root -> collect(root, Integer.MAX_VALUE, sources));
        for (Path place : places) {
            if (roots.stream().noneMatch(place::startsWith) && place.getParent() != null) {
                collect(place.getParent(), 1, sources);
                collect(place, Integer.MAX_VALUE, sources);
            }
        }
        return sources;
    }

    private static Set<Path> paths(Stream<String> uris) {
        return uris.flatMap(uri -> FileUris.toFile(uri).stream()).collect(Collectors.toSet());
    }

    private static void collect(Path root, int depth, Set<Path> sources) {
        try {
            // The dot makes the walk enter a root that is itself a link.
            Path start = root.resolve(".");
            Files.walkFileTree(start, Set.of(), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    Cancellation.check();
                    boolean hidden = !folder.equals(start)
                            && folder.getFileName().toString().startsWith(".");
                    return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.toString().endsWith(".dual") && Files.isRegularFile(file)) {
                        sources.add(file.normalize());
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

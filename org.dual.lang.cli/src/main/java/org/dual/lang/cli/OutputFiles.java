package org.dual.lang.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.validation.Analysis;
import org.eclipse.emf.ecore.resource.Resource;

/** Writes files so that a failure leaves what was there. */
final class OutputFiles {
    private OutputFiles() {}

    /** Refuses a target that is one of the files that were read, by whatever path or link. */
    static void protectSources(Path target, Analysis analysis) {
        for (Resource resource : analysis.syntax().eResource().getResourceSet().getResources()) {
            if (resource.getURI().isFile()
                    && isSame(target, Path.of(resource.getURI().toFileString()))) {
                throw new UsageException(target + " is a source of this program, and is not overwritten");
            }
        }
    }

    /** Replaces a file in one step. Links to it stay links, and it keeps its permissions. */
    static void replace(Path target, byte[] content) {
        try {
            if (!Files.exists(target)) {
                Files.write(target, content);
            } else if (Files.isDirectory(target)) {
                throw new UsageException(target + " is a folder, not a file");
            } else if (!Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            } else if (Files.isRegularFile(target)) {
                swap(target.toRealPath(), content);
            } else {
                Files.write(target, content);
            }
        } catch (IOException e) {
            throw new UsageException("cannot write " + target + ": " + FileText.reason(e));
        }
    }

    private static void swap(Path file, byte[] content) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), ".dual", ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}

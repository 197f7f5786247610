package org.dual.lang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.runtime.io.CarefulWrite;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.eclipse.emf.ecore.resource.Resource;

/** The files that commands write, with failures told as wrong usage. */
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

    static void replace(Path target, byte[] content) {
        if (Files.isDirectory(target)) {
            throw new UsageException(target + " is a folder, not a file");
        }
        try {
            CarefulWrite.to(target, content);
        } catch (IOException e) {
            String reason = e instanceof NoSuchFileException ? "its folder does not exist" : FileText.reason(e);
            throw new UsageException("cannot write " + target + ": " + reason);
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

package org.dual.lang.ide.services;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.Span;
import org.eclipse.emf.ecore.EObject;

/** Recognises a declaration in another analysis, by whatever route its file was reached. */
public record Identity(Object file, int offset) {
    static Identity of(EObject declaration) {
        Span name = Spans.name(declaration);
        return new Identity(ofFile(LibraryCopies.fileOf(name.source())), name.start());
    }

    /** A key that is equal for all names of one file, hard links among them, until the file is next replaced. */
    public static Object ofFile(Path file) {
        try {
            return Objects.requireNonNullElseGet(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), () -> FileIdentity.of(file));
        } catch (IOException unsaved) {
            return FileIdentity.of(file);
        }
    }
}

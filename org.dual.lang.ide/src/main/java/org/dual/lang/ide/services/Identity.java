package org.dual.lang.ide.services;

import java.io.IOException;
import java.nio.file.Path;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Span;
import org.eclipse.emf.ecore.EObject;

/** Recognises a declaration in another analysis, also where its file was reached through a link. */
record Identity(Path file, int offset) {
    static Identity of(EObject declaration) {
        Span name = Spans.name(declaration);
        return new Identity(real(LibraryCopies.fileOf(name.source())), name.start());
    }

    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException unsaved) {
            return file;
        }
    }
}

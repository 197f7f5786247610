package org.dual.lang.ide.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** One version of a document that the client has open. It is analysed once, when first needed. */
final class OpenFile {
    private final String uri;
    private final Path path;
    private final int version;
    private final String text;
    private final Positions positions;
    private final Lock analysing = new ReentrantLock();
    private volatile Snapshot snapshot;

    OpenFile(String uri, int version, String text) {
        this.uri = uri;
        this.path = FileUris.toPath(uri);
        this.version = version;
        this.text = text;
        this.positions = new Positions(text);
    }

    String uri() {
        return uri;
    }

    Path path() {
        return path;
    }

    int version() {
        return version;
    }

    String text() {
        return text;
    }

    Positions positions() {
        return positions;
    }

    OpenFile edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        String edited = text;
        for (TextDocumentContentChangeEvent change : changes) {
            Extent replaced = change.getRange() == null
                    ? new Extent(0, edited.length())
                    : new Positions(edited).extent(change.getRange());
            edited = TextChange.apply(edited, List.of(TextChange.replace(replaced, change.getText())));
        }
        return new OpenFile(uri, newVersion, edited);
    }

    /** This file, without its analysis if a change to another file may have outdated it. */
    OpenFile afterChangeTo(Path other) {
        Snapshot known = snapshot;
        return known != null && !known.mayDependOn(other) ? this : new OpenFile(uri, version, text);
    }

    boolean isAnalysed() {
        return snapshot != null;
    }

    Snapshot snapshot(Map<Path, String> unsaved) {
        try {
            analysing.lockInterruptibly();
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
        try {
            if (snapshot == null) {
                snapshot = Snapshot.of(path, text, unsaved);
            }
            return snapshot;
        } finally {
            analysing.unlock();
        }
    }
}

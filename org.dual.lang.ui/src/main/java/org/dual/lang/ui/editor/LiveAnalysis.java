package org.dual.lang.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Imports;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Analyses an editor's text in a job whenever it, or a file that it imports, changes. A newer change cancels the job. */
final class LiveAnalysis implements IDocumentListener {
    /** Keys that come faster than this are analysed together. */
    private static final long PAUSE_MILLISECONDS = 10;

    private static final long IMPORT_PAUSE_MILLISECONDS = 300;
    private static final Set<LiveAnalysis> OPEN = ConcurrentHashMap.newKeySet();

    /** What is done with each analysis, in a job. It must show nothing once {@code isCurrent} is false. */
    interface Observer {
        void analysed(Snapshot snapshot, IProgressMonitor monitor) throws CoreException;
    }

    private record Version(long number, Snapshot snapshot) {}

    private final Path file;
    private final IDocument document;
    private final Job job;
    private final IResourceChangeListener savedFiles = this::resourcesChanged;
    private final AtomicLong changes = new AtomicLong();
    private volatile Optional<Version> latest = Optional.empty();
    private volatile Set<Path> dependencies = Set.of();

    LiveAnalysis(Path file, IDocument document, Observer observer) {
        this.file = file;
        this.document = document;
        job = Cancellable.quietJob("Checking " + file.getFileName(), monitor -> {
            Snapshot snapshot = Cancellable.call(monitor, this::snapshot);
            observer.analysed(snapshot, monitor);
            dependencies = Imports.closure(file, DualFiles.unsaved());
        });
        job.setPriority(Job.INTERACTIVE);
    }

    void start() {
        OPEN.add(this);
        document.addDocumentListener(this);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(savedFiles, IResourceChangeEvent.POST_CHANGE);
        job.schedule();
    }

    void stop() {
        OPEN.remove(this);
        document.removeDocumentListener(this);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(savedFiles);
        changes.incrementAndGet();
        job.cancel();
        tellImporters();
    }

    IDocument document() {
        return document;
    }

    Path file() {
        return file;
    }

    /** The analysis of the present text, made now if the job has not made it yet. Not for the UI thread. */
    Snapshot snapshot() {
        return ready().orElseGet(() -> {
            long number = changes.get();
            Snapshot made = Snapshot.of(file, document.get(), DualFiles.unsaved());
            return keep(new Version(number, made));
        });
    }

    /** The analysis of the present text, if there is one yet. */
    Optional<Snapshot> ready() {
        return latest.filter(version -> version.number() == changes.get()).map(Version::snapshot);
    }

    /** The newest analysis, though the text may have changed since. */
    Optional<Snapshot> last() {
        return latest.map(Version::snapshot);
    }

    /** Two threads may have analysed the same text. The first result stands. */
    private synchronized Snapshot keep(Version made) {
        if (latest.isEmpty() || latest.get().number() < made.number()) {
            latest = Optional.of(made);
        }
        return latest.filter(version -> version.number() == made.number())
                .orElse(made)
                .snapshot();
    }

    boolean isCurrent(Snapshot snapshot) {
        return ready().equals(Optional.of(snapshot));
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        changes.incrementAndGet();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        invalidate(PAUSE_MILLISECONDS);
        tellImporters();
    }

    private void tellImporters() {
        OPEN.forEach(other -> other.fileChanged(file));
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (DualFiles.changesProjects(event.getDelta())) {
            invalidate(IMPORT_PAUSE_MILLISECONDS);
        }
        try {
            DualFiles.changedBy(event.getDelta())
                    .forEach(changed -> DualFiles.pathOf(changed).ifPresent(this::fileChanged));
        } catch (CoreException e) {
            Plugin.log(e);
        }
    }

    private void fileChanged(Path changed) {
        if (!changed.equals(file) && (dependencies.contains(changed) || job.getState() == Job.RUNNING)) {
            invalidate(IMPORT_PAUSE_MILLISECONDS);
        }
    }

    private void invalidate(long pause) {
        changes.incrementAndGet();
        job.cancel();
        job.schedule(pause);
    }
}

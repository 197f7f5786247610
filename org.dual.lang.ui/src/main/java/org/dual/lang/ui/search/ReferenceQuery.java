package org.dual.lang.ui.search;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.ide.services.Place;
import org.dual.lang.ide.services.References;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.source.Source;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;

/** Finds the uses of a name in the workspace. */
public final class ReferenceQuery implements ISearchQuery {
    private final Snapshot snapshot;
    private final int offset;
    private final ReferenceResult result = new ReferenceResult(this);

    public ReferenceQuery(Snapshot snapshot, int offset) {
        this.snapshot = snapshot;
        this.offset = offset;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        List<Path> files = DualFiles.sources();
        Map<Path, String> unsaved = DualFiles.unsaved();
        Map<Path, Source> sources = new HashMap<>();
        for (Place place : Cancellable.call(monitor, () -> References.find(snapshot, offset, files, false))) {
            result.add(
                    place,
                    sources.computeIfAbsent(
                            place.file(), file -> new Source(DualFiles.nameOf(file), DualFiles.textOf(file, unsaved))));
        }
        return Status.OK_STATUS;
    }

    @Override
    public String getLabel() {
        return "References";
    }

    /** The name and the offset belong to one version of the text. */
    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }
}

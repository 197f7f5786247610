package org.dual.lang.ui.editor;

import java.nio.file.Path;
import java.util.Map;
import org.dual.lang.ide.assist.QuickFix;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ui.builder.Problems;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Edits;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** Quick Fix in the Problems view. A fix is made in an editor, where it can be seen and undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private record Resolution(Snapshot snapshot, QuickFix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            Editors.open(snapshot.file(), true)
                    .map(Editors::documentOf)
                    .filter(document -> document.get().equals(snapshot.text()))
                    .ifPresent(document -> Edits.apply(document, fix.changes()));
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return isFixable(marker);
    }

    static boolean isFixable(IMarker marker) {
        return marker.getAttribute(Problems.FIXABLE, false)
                || QuickFixes.maySupply(marker.getAttribute(Problems.CODE, ""));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        Path file = DualFiles.pathOf(marker.getResource()).orElseThrow();
        Map<Path, String> unsaved = DualFiles.unsaved();
        Snapshot snapshot = Snapshot.of(file, DualFiles.textOf(file, unsaved), unsaved);
        int end = Math.min(
                marker.getAttribute(IMarker.CHAR_END, 0), snapshot.text().length());
        return QuickFixes.at(
                        snapshot, Math.min(marker.getAttribute(IMarker.CHAR_START, 0), end), end, DualFiles::sources)
                .stream()
                .filter(fix -> fix.diagnostic()
                        .filter(found -> found.code().id().equals(marker.getAttribute(Problems.CODE, "")))
                        .isPresent())
                .map(fix -> new Resolution(snapshot, fix))
                .toArray(IMarkerResolution[]::new);
    }
}

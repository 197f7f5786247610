package org.dual.lang.ui.search;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ide.services.Place;
import org.dual.lang.source.Source;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Icons;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;

/** The uses of a name, a row for each line. Eclipse marks them in editors and keeps them in place. */
public final class ReferenceResult extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
    private final ReferenceQuery query;
    private volatile String name = "this name";

    /** A line that holds uses. */
    record Row(Path file, String fileName, int line, String text) {
        static final Comparator<Row> ORDER = Comparator.comparing(Row::fileName).thenComparingInt(Row::line);
    }

    ReferenceResult(ReferenceQuery query) {
        this.query = query;
    }

    void add(Place place, Source source) {
        if (place.end() <= source.text().length()) {
            int line = source.line(place.start());
            name = source.text().substring(place.start(), place.end());
            String text = source.text()
                    .substring(source.lineStart(line), source.lineEnd(line))
                    .strip();
            addMatch(new Match(
                    new Row(place.file(), source.name(), line, text), place.start(), place.end() - place.start()));
        }
    }

    @Override
    public String getLabel() {
        return getMatchCount() + (getMatchCount() == 1 ? " reference to " : " references to ") + name;
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("file");
    }

    @Override
    public ISearchQuery getQuery() {
        return query;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return DualFiles.pathOf(editor.getEditorInput()).equals(Optional.of(((Row) match.getElement()).file()));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return matchesIn(DualFiles.pathOf(editor.getEditorInput()));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return matchesIn(DualFiles.pathOf(file));
    }

    @Override
    public IFile getFile(Object element) {
        return element instanceof Row row ? DualFiles.fileAt(row.file()).orElse(null) : null;
    }

    private Match[] matchesIn(Optional<Path> file) {
        return Stream.of(getElements())
                .filter(row -> file.equals(Optional.of(((Row) row).file())))
                .flatMap(row -> Stream.of(getMatches(row)))
                .toArray(Match[]::new);
    }
}

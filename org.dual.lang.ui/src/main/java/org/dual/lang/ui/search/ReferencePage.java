package org.dual.lang.ui.search;

import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Icons;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;

/** Shows a {@link ReferenceResult} in the Search view, as a flat list. */
public final class ReferencePage extends AbstractTextSearchViewPage {
    public ReferencePage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setContentProvider(
                (IStructuredContentProvider) result -> Stream.of(((ReferenceResult) result).getElements())
                        .map(ReferenceResult.Row.class::cast)
                        .sorted(ReferenceResult.Row.ORDER)
                        .toArray());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                element -> {
                    ReferenceResult.Row row = (ReferenceResult.Row) element;
                    return row.fileName() + ":" + row.line() + "   " + row.text();
                },
                element -> Icons.image("file")));
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new IllegalStateException("the page offers no tree layout");
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        clear();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Editors.open(((ReferenceResult.Row) match.getElement()).file(), activate)
                .ifPresent(editor -> editor.selectAndReveal(offset, length));
    }
}

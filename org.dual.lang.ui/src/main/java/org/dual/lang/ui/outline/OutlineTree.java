package org.dual.lang.ui.outline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ui.common.Icons;
import org.dual.lang.ui.preferences.Option;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.ui.texteditor.ITextEditor;

/** A tree of declarations. Its rows stay equal while only positions change, so that an open branch stays open. */
final class OutlineTree implements ITreeContentProvider {
    record Row(Optional<Row> parent, int index, String name) {}

    private List<OutlineItem> items;

    OutlineTree(List<OutlineItem> items) {
        this.items = items;
    }

    void showIn(TreeViewer tree) {
        tree.setUseHashlookup(true);
        tree.setContentProvider(this);
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                OutlineItem item = itemOf(cell.getElement());
                StyledString label =
                        new StyledString(item.name()).append(" " + item.detail(), StyledString.DECORATIONS_STYLER);
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
                cell.setImage(Icons.of(item.category()));
            }
        });
        tree.setInput(this);
    }

    /** Returns whether the tree must be drawn again. */
    boolean update(List<OutlineItem> fresh) {
        boolean looksSame = looks(items).equals(looks(fresh));
        items = fresh;
        return !looksSame;
    }

    private static List<?> looks(List<OutlineItem> shown) {
        return Lists.map(shown, item -> List.of(item.name(), item.detail(), item.category(), looks(item.children())));
    }

    OutlineItem itemOf(Object element) {
        Row row = (Row) element;
        return itemsUnder(row.parent()).get(row.index());
    }

    /** Every row, each before its children. */
    Stream<Row> rows() {
        return under(Optional.empty()).flatMap(row -> Stream.concat(Stream.of(row), under(Optional.of(row))));
    }

    /** The innermost declaration around an offset. */
    Optional<Row> rowAt(int offset) {
        return rows().filter(row -> itemOf(row).whole().touches(offset)).reduce((outer, inner) -> inner);
    }

    void reveal(Object row, ITextEditor editor) {
        Extent name = itemOf(row).nameExtent();
        editor.selectAndReveal(name.start(), name.length());
    }

    @Override
    public Object[] getElements(Object input) {
        Stream<Row> rows = under(Optional.empty());
        return (Option.SORT_OUTLINE.isOn()
                        ? rows.sorted(Comparator.comparing(Row::name, String.CASE_INSENSITIVE_ORDER))
                        : rows)
                .toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        return under(Optional.of((Row) row)).toArray();
    }

    @Override
    public Object getParent(Object element) {
        return element instanceof Row row ? row.parent().orElse(null) : null;
    }

    @Override
    public boolean hasChildren(Object row) {
        return !itemOf(row).children().isEmpty();
    }

    private List<OutlineItem> itemsUnder(Optional<Row> parent) {
        return parent.map(row -> itemOf(row).children()).orElse(items);
    }

    private Stream<Row> under(Optional<Row> parent) {
        List<OutlineItem> children = itemsUnder(parent);
        return IntStream.range(0, children.size())
                .mapToObj(index -> new Row(parent, index, children.get(index).name()));
    }
}

package org.dual.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ui.common.Icons;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The Outline view of a Dual editor. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private List<OutlineItem> items;

    /** Equal while only positions and details change, so that an open branch stays open as one types. */
    private record Row(Optional<Row> parent, int index, String name) {}

    OutlinePage(ITextEditor editor, List<OutlineItem> items) {
        this.editor = editor;
        this.items = items;
    }

    void show(List<OutlineItem> fresh) {
        boolean looksSame =
                Stream.of(items, fresh).map(OutlinePage::looks).distinct().count() == 1;
        items = fresh;
        if (!looksSame && getControl() != null && !getControl().isDisposed()) {
            getTreeViewer().refresh();
        }
    }

    private static List<?> looks(List<OutlineItem> shown) {
        return shown.stream()
                .map(item -> List.of(item.name(), item.detail(), item.category(), looks(item.children())))
                .toList();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                OutlineItem item = itemOf((Row) cell.getElement());
                StyledString label =
                        new StyledString(item.name()).append(" " + item.detail(), StyledString.DECORATIONS_STYLER);
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
                cell.setImage(Icons.of(item.category()));
            }
        });
        tree.setInput(this);
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Row row) {
                Extent name = itemOf(row).nameExtent();
                editor.selectAndReveal(name.start(), name.length());
            }
        });
    }

    private OutlineItem itemOf(Row row) {
        return itemsUnder(row.parent()).get(row.index());
    }

    private List<OutlineItem> itemsUnder(Optional<Row> parent) {
        return parent.map(row -> itemOf(row).children()).orElse(items);
    }

    private final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return under(Optional.empty());
        }

        @Override
        public Object[] getChildren(Object row) {
            return under(Optional.of((Row) row));
        }

        @Override
        public Object getParent(Object element) {
            return element instanceof Row row ? row.parent().orElse(null) : null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !itemOf((Row) row).children().isEmpty();
        }

        private Object[] under(Optional<Row> parent) {
            List<OutlineItem> children = itemsUnder(parent);
            return IntStream.range(0, children.size())
                    .mapToObj(
                            index -> new Row(parent, index, children.get(index).name()))
                    .toArray();
        }
    }
}

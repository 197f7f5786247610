package org.dual.lang.ui.outline;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Symbol;
import org.dual.lang.ui.common.Editors;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;

/** Ctrl+O: the file's declarations in a pop-up, which typing narrows. */
public final class QuickOutline extends PopupDialog {
    private final ITextEditor editor;
    private final OutlineTree content;
    private Text query;
    private TreeViewer tree;

    public QuickOutline(ITextEditor editor, List<OutlineItem> items) {
        super(editor.getSite().getShell(), INFOPOPUPRESIZE_SHELLSTYLE, true, false, false, false, false, "", null);
        this.editor = editor;
        this.content = new OutlineTree(items);
    }

    @Override
    protected Control createTitleControl(Composite parent) {
        query = new Text(parent, SWT.NONE);
        query.setMessage("Quick Outline");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(query);
        query.addModifyListener(event -> narrow());
        query.addListener(SWT.DefaultSelection, event -> choose());
        query.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                move(event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
            }
        });
        return query;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 320).applyTo(tree.getTree());
        content.showIn(tree);
        tree.addFilter(new ViewerFilter() {
            @Override
            public boolean select(Viewer viewer, Object above, Object row) {
                return matches(row) || Stream.of(content.getChildren(row)).anyMatch(QuickOutline.this::matches);
            }
        });
        tree.expandAll();
        tree.getTree().addListener(SWT.DefaultSelection, event -> choose());
        tree.getTree().addListener(SWT.MouseUp, event -> {
            if (tree.getTree().getItem(new Point(event.x, event.y)) != null) {
                choose();
            }
        });
        content.rowAt(Editors.selectionOf(editor).getOffset()).ifPresent(this::select);
        return tree.getTree();
    }

    @Override
    protected Control getFocusControl() {
        return query;
    }

    @Override
    protected Point getDefaultLocation(Point size) {
        Control text = editor.getAdapter(Control.class);
        return text.toDisplay(Math.max(0, (text.getSize().x - size.x) / 2), 0);
    }

    private boolean matches(Object row) {
        return Symbol.matches(content.itemOf(row).name(), query.getText());
    }

    private void narrow() {
        tree.refresh();
        tree.expandAll();
        shown().stream()
                .filter(this::matches)
                .min(Comparator.comparingInt(
                        row -> Symbol.rank(content.itemOf(row).name(), query.getText())))
                .ifPresent(this::select);
    }

    private void move(int step) {
        List<Object> rows = shown();
        if (!rows.isEmpty()) {
            select(rows.get(
                    Math.floorMod(rows.indexOf(tree.getStructuredSelection().getFirstElement()) + step, rows.size())));
        }
    }

    private List<Object> shown() {
        return Stream.of(tree.getTree().getItems())
                .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())))
                .map(TreeItem::getData)
                .filter(Objects::nonNull)
                .toList();
    }

    private void select(Object row) {
        tree.setSelection(new StructuredSelection(row), true);
    }

    private void choose() {
        Object row = tree.getStructuredSelection().getFirstElement();
        if (row != null) {
            close();
            content.reveal(row, editor);
        }
    }
}

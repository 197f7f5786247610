package org.dual.lang.ui.outline;

import java.util.List;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Icons;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.preferences.Option;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The Outline view of a Dual editor. Its selection follows the caret. */
public final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final OutlineTree content;
    private final IAction sort = new Action("Sort", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
            Option.SORT_OUTLINE.set(isChecked());
        }
    };

    public OutlinePage(ITextEditor editor, List<OutlineItem> items) {
        this.editor = editor;
        this.content = new OutlineTree(items);
    }

    public void show(List<OutlineItem> fresh) {
        if (content.update(fresh) && isOpen()) {
            getTreeViewer().refresh();
        }
        followCaret();
    }

    public void followCaret() {
        if (isOpen()) {
            StructuredSelection row = new StructuredSelection(
                    content.rowAt(Editors.selectionOf(editor).getOffset()).stream()
                            .toList());
            if (!row.equals(getTreeViewer().getSelection())) {
                getTreeViewer().setSelection(row, true);
            }
        }
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        content.showIn(getTreeViewer());
        getControl().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof OutlineTree.Row row) {
                content.reveal(row, editor);
            }
        });
        sort.setImageDescriptor(Icons.descriptor("sort"));
        sort.setChecked(Option.SORT_OUTLINE.isOn());
        getSite().getActionBars().getToolBarManager().add(sort);
        IPropertyChangeListener options = event -> Plugin.onUiThread(this::resort);
        Option.store().addPropertyChangeListener(options);
        getControl().addDisposeListener(event -> Option.store().removePropertyChangeListener(options));
        followCaret();
    }

    private void resort() {
        if (isOpen()) {
            sort.setChecked(Option.SORT_OUTLINE.isOn());
            getTreeViewer().refresh();
        }
    }

    private boolean isOpen() {
        return getControl() != null && !getControl().isDisposed();
    }
}

package org.dual.lang.ui.search;

import org.dual.lang.ide.services.Place;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.FilteredItemsSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Navigate &gt; Open Dual Symbol. */
public final class OpenSymbolCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        SymbolDialog dialog =
                new SymbolDialog(HandlerUtil.getActiveWorkbenchWindow(event).getShell());
        if (HandlerUtil.getCurrentSelection(event) instanceof ITextSelection selected
                && String.valueOf(selected.getText()).matches("\\S+")
                && selected.getLength() > 0) {
            dialog.setInitialPattern(selected.getText(), FilteredItemsSelectionDialog.FULL_SELECTION);
        }
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof SymbolDialog.Found found) {
            Extent name = found.symbol().extent();
            Editors.reveal(new Place(found.file(), name.start(), name.end()));
        }
        return null;
    }
}

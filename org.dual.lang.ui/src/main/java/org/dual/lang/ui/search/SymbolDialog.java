package org.dual.lang.ui.search;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.services.SavedFiles;
import org.dual.lang.ide.services.Symbol;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Icons;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.FilteredItemsSelectionDialog;

/** Finds a declaration anywhere in the workspace, by a pattern as Eclipse's Open Resource takes them. */
final class SymbolDialog extends FilteredItemsSelectionDialog {
    /** A declaration with its file. */
    record Found(Symbol symbol, Path file, String fileName) {}

    private static final class Labels extends LabelProvider implements IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            if (!(element instanceof Found found)) {
                return new StyledString();
            }
            String owner = found.symbol.owner().map(type -> " of " + type).orElse("");
            return new StyledString(found.symbol.name())
                    .append(owner + " - " + found.fileName, StyledString.QUALIFIER_STYLER);
        }

        @Override
        public String getText(Object element) {
            return getStyledText(element).getString();
        }

        @Override
        public Image getImage(Object element) {
            return element instanceof Found found ? Icons.of(found.symbol.category()) : null;
        }
    }

    SymbolDialog(Shell shell) {
        super(shell);
        setTitle("Open Dual Symbol");
        setMessage("Enter a name or a pattern (*, ?, or camel case):");
        setListLabelProvider(new Labels());
        setDetailsLabelProvider(new Labels());
    }

    @Override
    protected void fillContentProvider(AbstractContentProvider content, ItemsFilter filter, IProgressMonitor monitor)
            throws CoreException {
        Map<Path, String> unsaved = DualFiles.unsaved();
        List<Path> files = DualFiles.sources();
        SubMonitor progress = SubMonitor.convert(monitor, files.size());
        for (Path file : files) {
            if (progress.isCanceled()) {
                return;
            }
            String name = DualFiles.nameOf(file);
            Optional.ofNullable(unsaved.get(file)).or(() -> SavedFiles.read(file)).stream()
                    .flatMap(text -> Symbol.allIn(text).stream())
                    .forEach(symbol -> content.add(new Found(symbol, file, name), filter));
            progress.worked(1);
        }
    }

    @Override
    protected ItemsFilter createFilter() {
        return new ItemsFilter() {
            @Override
            public boolean matchItem(Object item) {
                return matches(getElementName(item));
            }

            @Override
            public boolean isConsistentItem(Object item) {
                return true;
            }
        };
    }

    @Override
    public String getElementName(Object item) {
        return ((Found) item).symbol.name();
    }

    @Override
    protected Comparator<Found> getItemsComparator() {
        return Comparator.<Found, String>comparing(this::getElementName, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Found::fileName);
    }

    @Override
    protected IDialogSettings getDialogSettings() {
        return DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(Plugin.bundle()).getDialogSettings(), "OpenSymbol");
    }

    @Override
    protected IStatus validateItem(Object item) {
        return Status.OK_STATUS;
    }

    @Override
    protected Control createExtendedContentArea(Composite parent) {
        return null;
    }
}

package org.dual.lang.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.ui.common.Editors;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;

/** Opens a file to the right of an editor. */
public final class SideBySide {
    private static final float HALF = 0.5f;

    private SideBySide() {}

    public static void open(IEditorPart left, Path file) {
        Editors.open(file, true).ifPresent(right -> arrange(left, right));
    }

    /**
     * When the editor beside it closes, Eclipse moves an editor's widgets to another parent. GTK then takes the keyboard
     * from them and gives it to no one.
     */
    static void keepKeyboard(IEditorPart editor, Control text) {
        text.addListener(SWT.FocusOut, event -> text.getDisplay().asyncExec(() -> {
            if (!text.isDisposed()
                    && text.getShell().equals(text.getDisplay().getActiveShell())
                    && text.getDisplay().getFocusControl() == null
                    && editor.equals(editor.getSite().getPage().getActivePart())) {
                editor.setFocus();
            }
        }));
    }

    /** The editor area is split if the two editors share a stack of tabs. */
    public static void arrange(IEditorPart left, IEditorPart right) {
        MPart source = left.getSite().getService(MPart.class);
        MPart part = right.getSite().getService(MPart.class);
        if (source.getParent().equals(part.getParent())
                && source.getParent() instanceof MPartSashContainerElement shared) {
            EModelService model = left.getSite().getService(EModelService.class);
            Optional<MPartStack> other =
                    model.findElements(source.getParent().getParent(), null, MPartStack.class).stream()
                            .filter(stack -> !stack.equals(shared) && stack.isToBeRendered())
                            .findFirst();
            MPartStack stack = other.orElseGet(() -> model.createModelElement(MPartStack.class));
            stack.getChildren().add(part);
            if (other.isEmpty()) {
                model.insert(stack, shared, EModelService.RIGHT_OF, HALF);
            }
        }
        left.getSite().getPage().bringToTop(left);
        left.getSite().getPage().activate(right);
    }
}

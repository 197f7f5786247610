package org.dual.lang.ui.editor;

import org.dual.lang.ide.hover.HoverText;
import org.dual.lang.ui.common.Palette;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The pop-up of a hover: prose, and code in the editor's font and colours. No text is taken for markup. */
final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int WIDEST = 760;

    private StyledText text;

    HoverControl(Shell parent, boolean focusable) {
        super(parent, focusable);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(
                parent, SWT.READ_ONLY | SWT.BORDER | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.NONE));
        text.setMargins(6, 4, 6, 4);
        text.setFont(JFaceResources.getDialogFont());
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
    }

    @Override
    public void setInput(Object input) {
        text.setText("");
        for (HoverText.Part part : ((HoverText) input).parts()) {
            text.append(text.getCharCount() == 0 ? "" : "\n");
            int start = text.getCharCount();
            text.append(part.text());
            if (part.code()) {
                Palette.colourCode(text, start, part.text());
            }
        }
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        Point unwrapped = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        return unwrapped.x <= WIDEST ? unwrapped : getShell().computeSize(WIDEST, SWT.DEFAULT, true);
    }

    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
        return new Point(WIDEST + 20, 2 * heightInChars * text.getLineHeight());
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new HoverControl(parent, true);
    }
}

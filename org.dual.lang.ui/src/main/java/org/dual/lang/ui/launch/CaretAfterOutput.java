package org.dual.lang.ui.launch;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.custom.TextChangeListener;
import org.eclipse.swt.custom.TextChangedEvent;
import org.eclipse.swt.custom.TextChangingEvent;

/** Moves a console's caret past what is printed, unless text is selected. Eclipse leaves it in front of a prompt. */
final class CaretAfterOutput implements TextChangeListener {
    private final StyledText text;
    private boolean appending;

    CaretAfterOutput(StyledText text) {
        this.text = text;
    }

    @Override
    public void textChanging(TextChangingEvent event) {
        appending = !text.isDisposed() && event.start == text.getCharCount() && text.getSelectionCount() == 0;
    }

    @Override
    public void textChanged(TextChangedEvent event) {
        if (appending) {
            text.setCaretOffset(text.getCharCount());
        }
    }

    @Override
    public void textSet(TextChangedEvent event) {}
}

package org.dual.lang.ui.debug;

import java.nio.file.Path;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** The labels of the debug model, and the editors of its frames and breakpoints. */
public final class DualPresentation extends LabelProvider implements IDebugModelPresentation {
    @Override
    public String getText(Object element) {
        if (element instanceof DualElement part) {
            return part.label();
        }
        if (element instanceof DualBreakpoint breakpoint && breakpoint.getMarker() != null) {
            String place = breakpoint.getMarker().getResource().getName() + " [line: " + breakpoint.line() + "]";
            return breakpoint.isOnDefinition() ? place + " - on entry" : place;
        }
        return element instanceof DualVariable.Value value ? value.getValueString() : null;
    }

    @Override
    public void computeDetail(IValue value, IValueDetailListener listener) {
        listener.detailComputed(value, ((DualVariable.Value) value).detail());
    }

    @Override
    public void setAttribute(String attribute, Object value) {}

    /** Called off the UI thread too. */
    @Override
    public IEditorInput getEditorInput(Object element) {
        if (element instanceof DualBreakpoint breakpoint) {
            return new FileEditorInput((IFile) breakpoint.getMarker().getResource());
        }
        return element instanceof Path file ? Editors.newInputOf(file) : null;
    }

    @Override
    public String getEditorId(IEditorInput input, Object element) {
        return Editors.ID;
    }
}

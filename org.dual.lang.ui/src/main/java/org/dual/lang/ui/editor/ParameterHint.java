package org.dual.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.hover.CallHint;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.OpenCall;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationExtension;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Image;

/** The parameters of the call at the caret, above its line. */
record ParameterHint(String label, List<Extent> parameters, int opening)
        implements IContextInformation, IContextInformationExtension {
    /** Runs on the UI thread, so it takes the declarations from the last analysis, and does not wait for the next. */
    static Optional<ParameterHint> at(LiveAnalysis analysis, IDocument document, int offset) {
        return analysis.last()
                .flatMap(snapshot -> CallHint.at(snapshot, document.get(), offset))
                .map(hint -> new ParameterHint(hint.label(), hint.parameters(), hint.opening()));
    }

    @Override
    public String getContextDisplayString() {
        return label;
    }

    @Override
    public String getInformationDisplayString() {
        return label;
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public int getContextInformationPosition() {
        return opening + 1;
    }

    /** Keeps a hint open while the caret is in its call, with the parameter there in bold. */
    static final class Follower implements IContextInformationValidator, IContextInformationPresenter {
        private ParameterHint hint;
        private ITextViewer viewer;

        @Override
        public void install(IContextInformation information, ITextViewer installedIn, int offset) {
            hint = (ParameterHint) information;
            viewer = installedIn;
        }

        @Override
        public boolean isContextInformationValid(int offset) {
            return callAt(offset).isPresent();
        }

        @Override
        public boolean updatePresentation(int offset, TextPresentation presentation) {
            presentation.clear();
            presentation.setDefaultStyleRange(new StyleRange(0, hint.label.length(), null, null));
            callAt(offset)
                    .filter(call -> call.argument() < hint.parameters.size())
                    .map(call -> hint.parameters.get(call.argument()))
                    .ifPresent(active -> presentation.addStyleRange(
                            new StyleRange(active.start(), active.length(), null, null, SWT.BOLD)));
            return true;
        }

        private Optional<OpenCall> callAt(int offset) {
            String text = viewer.getDocument().get();
            return OpenCall.around(text, Math.min(offset, text.length()))
                    .filter(call -> call.opening() == hint.opening)
                    .findFirst();
        }
    }
}

package org.dual.lang.ui.editor;

import java.util.List;
import java.util.function.Supplier;
import org.dual.lang.ide.assist.QuickFix;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Edits;
import org.dual.lang.ui.common.Icons;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;

/** Ctrl+1: the fixes for the problems at the caret, and the annotations that can be written out there. */
final class QuickAssist implements IQuickAssistProcessor {
    private final Supplier<LiveAnalysis> analysis;

    /** The text is the one that the fix was made for. */
    private record FixProposal(String text, QuickFix fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            if (document.get().equals(text)) {
                Edits.apply(document, fix.changes());
            }
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public Image getImage() {
            return Icons.image("fix");
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }

    QuickAssist(Supplier<LiveAnalysis> analysis) {
        this.analysis = analysis;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Point selection = context.getSourceViewer().getSelectedRange();
        String text = context.getSourceViewer().getDocument().get();
        LiveAnalysis live = analysis.get();
        return Cancellable.busy(
                        "Quick Fix",
                        () -> QuickFixes.at(
                                live.snapshot(), selection.x, selection.x + selection.y, DualFiles::sources))
                .stream()
                .flatMap(List::stream)
                .map(fix -> new FixProposal(text, fix))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof SimpleMarkerAnnotation marked && MarkerFixes.isFixable(marked.getMarker());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}

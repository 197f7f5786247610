package org.dual.lang.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.dual.lang.ide.assist.QuickFix;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.TextChange;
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

        /** The first hole that the fix has left to fill, if any. */
        @Override
        public Point getSelection(IDocument document) {
            int shift = 0;
            for (TextChange change : fix.changes().stream()
                    .sorted(Comparator.comparingInt(TextChange::start))
                    .toList()) {
                for (Lexeme lexeme : Lexemes.of(change.text())) {
                    if (lexeme.is("?")) {
                        return new Point(change.start() + shift + lexeme.start(), 1);
                    }
                }
                shift += change.text().length() - (change.end() - change.start());
            }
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
                        () -> fixesFor(live.snapshot(), new Extent(selection.x, selection.x + selection.y)))
                .stream()
                .flatMap(List::stream)
                .map(fix -> new FixProposal(text, fix))
                .toArray(ICompletionProposal[]::new);
    }

    /** As in the Java editor, the caret need only be on the line of a problem. */
    private static List<QuickFix> fixesFor(Snapshot snapshot, Extent selection) {
        Extent lines = new Extent(
                Lines.start(snapshot.text(), selection.start()), Lines.end(snapshot.text(), selection.end()));
        List<Extent> problems = snapshot.diagnostics().stream()
                .map(diagnostic -> Extent.of(diagnostic.span()))
                .filter(lines::touches)
                .toList();
        Extent asked = problems.isEmpty() || problems.stream().anyMatch(selection::touches) ? selection : lines;
        return QuickFixes.at(snapshot, asked.start(), asked.end(), DualFiles::sources);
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

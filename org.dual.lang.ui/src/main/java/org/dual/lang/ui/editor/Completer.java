package org.dual.lang.ui.editor;

import java.util.List;
import java.util.function.Supplier;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ui.common.DualFiles;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessorExtension;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Content assist. The assistant is asynchronous, so this runs off the UI thread. */
final class Completer implements IContentAssistProcessorExtension {
    private final Supplier<LiveAnalysis> analysis;

    Completer(Supplier<LiveAnalysis> analysis) {
        this.analysis = analysis;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        String text = viewer.getDocument().get();
        List<Proposal> proposals =
                Completion.at(analysis.get().file(), text, DualFiles.unsaved(), Math.min(offset, text.length()));
        return proposals.stream()
                .map(proposal -> new Suggestion(proposal, text.length(), analysis.get()))
                .toArray(ICompletionProposal[]::new);
    }

    /** Asked before the key is in the document. */
    @Override
    public boolean isCompletionProposalAutoActivation(char key, ITextViewer viewer, int offset) {
        return Completion.opensByItself(viewer.getDocument().get().substring(0, offset) + key, offset + 1);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return ParameterHint.at(analysis.get(), viewer.getDocument(), offset).stream()
                .toArray(IContextInformation[]::new);
    }

    @Override
    public boolean isContextInformationAutoActivation(char key, ITextViewer viewer, int offset) {
        return key == '(' || key == ',';
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return new ParameterHint.Follower();
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}

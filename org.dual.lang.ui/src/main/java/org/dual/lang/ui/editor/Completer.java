package org.dual.lang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ui.common.DualFiles;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Content assist. The assistant is asynchronous, so this runs off the UI thread. */
final class Completer implements IContentAssistProcessor {
    private final Supplier<Path> file;

    Completer(Supplier<Path> file) {
        this.file = file;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        String text = viewer.getDocument().get();
        List<Proposal> proposals =
                Completion.at(file.get(), text, DualFiles.unsaved(), Math.min(offset, text.length()));
        return proposals.stream()
                .map(proposal -> new Suggestion(proposal, text.length()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'\\'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}

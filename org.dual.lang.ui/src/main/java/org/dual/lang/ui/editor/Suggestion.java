package org.dual.lang.ui.editor;

import java.util.List;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.ui.common.Edits;
import org.dual.lang.ui.common.Icons;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/**
 * One line of the completion list. Once it is inserted, Tab moves between its placeholders.
 *
 * @param textLength the document's length when it was proposed; whatever is typed since is replaced too
 */
record Suggestion(Proposal proposal, int textLength, LiveAnalysis analysis)
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {

    @Override
    public void apply(IDocument document) {
        TextChange change = proposal.change();
        Edits.apply(
                document,
                List.of(new TextChange(
                        change.start(), change.end() + document.getLength() - textLength, change.text())));
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        apply(viewer.getDocument());
        if (proposal.stops().size() > 1) {
            try {
                linkStops(viewer);
            } catch (BadLocationException e) {
                Plugin.log(e);
            }
        }
    }

    private void linkStops(ITextViewer viewer) throws BadLocationException {
        int start = proposal.change().start();
        LinkedModeModel model = new LinkedModeModel();
        for (Extent stop : proposal.stops()) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(viewer.getDocument(), start + stop.start(), stop.length()));
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI ui = new EditorLinkedModeUI(model, viewer);
        ui.setExitPosition(viewer, start + proposal.change().text().length(), 0, Integer.MAX_VALUE);
        ui.enter();
    }

    @Override
    public Point getSelection(IDocument document) {
        int end = proposal.change().text().length();
        Extent stop = proposal.stops().isEmpty()
                ? new Extent(end, end)
                : proposal.stops().get(0);
        return new Point(proposal.change().start() + stop.start(), stop.length());
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        int start = proposal.change().start();
        try {
            String typed = document.get(start, offset - start);
            return document.getLength() == textLength || Proposal.matches(proposal.label(), typed);
        } catch (BadLocationException beforeItsStart) {
            return false;
        }
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label()).append("  " + proposal.detail(), StyledString.DECORATIONS_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public Image getImage() {
        return Icons.of(proposal.category());
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.documentation().orElse(null);
    }

    @Override
    public IContextInformation getContextInformation() {
        int opening = proposal.change().text().indexOf('(');
        return opening < 0
                ? null
                : ParameterHint.at(
                                analysis, analysis.document(), proposal.change().start() + opening + 1)
                        .orElse(null);
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}

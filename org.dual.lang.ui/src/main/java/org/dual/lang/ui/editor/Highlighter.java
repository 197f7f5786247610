package org.dual.lang.ui.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.Style;
import org.dual.lang.ui.common.Palette;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyleRange;

/** Paints the latest colouring. Until the next one comes, the colours move with the text that is typed. */
final class Highlighter implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private List<Highlight> highlights = new ArrayList<>();

    /** Repaints only from the first difference to the last. */
    void show(ISourceViewer viewer, List<Highlight> fresh) {
        List<Highlight> old = highlights;
        highlights = new ArrayList<>(fresh);
        int common = Math.min(old.size(), fresh.size());
        int head = 0;
        while (head < common && old.get(head).equals(fresh.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < common - head && old.get(old.size() - 1 - tail).equals(fresh.get(fresh.size() - 1 - tail))) {
            tail++;
        }
        int start = head == 0 ? 0 : fresh.get(head - 1).end();
        int end = tail == 0
                ? viewer.getDocument().getLength()
                : fresh.get(fresh.size() - tail).start();
        if (head < Math.max(old.size(), fresh.size())) {
            ((ITextViewerExtension2) viewer).invalidateTextPresentation(start, end - start);
        }
    }

    void clear() {
        highlights.clear();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        if (((IDocumentExtension4) event.getDocument()).getActiveRewriteSession() != null) {
            clear();
            return;
        }
        int from = event.getOffset();
        int to = from + event.getLength();
        int growth = Objects.requireNonNullElse(event.getText(), "").length() - event.getLength();
        List<Highlight> later = highlights.subList(firstEndingAfter(from - 1), highlights.size());
        later.replaceAll(old -> {
            if (old.start() >= to) {
                return new Highlight(old.start() + growth, old.end() + growth, old.style());
            }
            boolean holdsChange = old.start() <= from && to <= old.end();
            return new Highlight(
                    old.start(), holdsChange ? old.end() + growth : Math.min(old.end(), from), old.style());
        });
        later.removeIf(highlight -> highlight.end() <= highlight.start());
    }

    @Override
    public void documentChanged(DocumentEvent event) {}

    @Override
    public void setDocument(IDocument document) {}

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(
                event.getOffset(),
                Objects.requireNonNullElse(event.getText(), "").length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int start = damage.getOffset();
        int end = start + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
        for (Highlight highlight : highlights.subList(firstEndingAfter(start), highlights.size())) {
            if (highlight.start() >= end) {
                break;
            }
            presentation.addStyleRange(Palette.range(
                    Math.max(start, highlight.start()), Math.min(end, highlight.end()), highlight.style()));
        }
    }

    private int firstEndingAfter(int offset) {
        int found = Collections.binarySearch(
                highlights, new Highlight(offset, offset, Style.COMMENT), Comparator.comparingInt(Highlight::end));
        return found >= 0 ? found + 1 : -found - 1;
    }
}

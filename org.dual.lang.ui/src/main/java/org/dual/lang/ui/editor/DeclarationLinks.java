package org.dual.lang.ui.editor;

import java.util.function.Supplier;
import org.dual.lang.ide.services.Link;
import org.dual.lang.ide.services.Navigation;
import org.dual.lang.ui.common.Editors;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;

/** Ctrl-click opens a declaration. It runs on the UI thread, so it asks only an analysis that is already there. */
final class DeclarationLinks implements IHyperlinkDetector {
    private final Supplier<LiveAnalysis> analysis;

    private record DeclarationLink(Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.origin().start(), link.origin().length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Editors.reveal(link.target());
        }
    }

    DeclarationLinks(Supplier<LiveAnalysis> analysis) {
        this.analysis = analysis;
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
        return analysis.get()
                .ready()
                .flatMap(snapshot -> Navigation.declaration(snapshot, region.getOffset()))
                .map(link -> new IHyperlink[] {new DeclarationLink(link)})
                .orElse(null);
    }
}

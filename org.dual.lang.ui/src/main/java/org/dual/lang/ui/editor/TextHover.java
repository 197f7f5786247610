package org.dual.lang.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.dual.lang.ide.hover.HoverText;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.services.Navigation;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.ui.builder.Problems;
import org.dual.lang.ui.debug.CurrentValues;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** The problems under the pointer with their help, and then what is known of the name. It has a thread of its own. */
final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private final Supplier<LiveAnalysis> analysis;

    TextHover(Supplier<LiveAnalysis> analysis) {
        this.analysis = analysis;
    }

    /** The word under the pointer, or else its one character: the pop-up stays while the pointer is on it. */
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return analysis.get()
                .ready()
                .flatMap(snapshot -> Navigation.declaration(snapshot, offset))
                .map(org.dual.lang.ide.services.Link::origin)
                .filter(name -> offset < name.end())
                .map(name -> new Region(name.start(), name.length()))
                .orElse(new Region(offset, Math.min(1, viewer.getDocument().getLength() - offset)));
    }

    @Override
    public HoverText getHoverInfo2(ITextViewer viewer, IRegion region) {
        try {
            return at(analysis.get().snapshot(), region.getOffset());
        } catch (CancellationException stopped) {
            return null;
        }
    }

    private static HoverText at(Snapshot snapshot, int offset) {
        List<HoverText.Part> parts = new ArrayList<>();
        for (Diagnostic diagnostic : snapshot.diagnostics()) {
            Extent range = Problems.rangeOf(diagnostic);
            if (range.start() <= offset && offset < range.end()) {
                parts.add(new HoverText.Part(
                        false, diagnostic.severity() + "[" + diagnostic.code().id() + "]: " + diagnostic.message()));
                diagnostic.help().forEach(help -> parts.add(new HoverText.Part(help.contains("\n"), help)));
            }
        }
        CurrentValues.at(snapshot, offset).ifPresent(value -> parts.add(new HoverText.Part(true, value)));
        Hovers.at(snapshot, offset).ifPresent(hover -> parts.addAll(hover.parts()));
        return parts.isEmpty() ? null : new HoverText(new Extent(offset, offset), parts);
    }

    /** Abstract in the interface, though {@link #getHoverInfo2} has replaced it. */
    @Override
    @SuppressWarnings("deprecation")
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Optional.ofNullable(getHoverInfo2(viewer, region))
                .map(HoverText::plain)
                .orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new HoverControl(parent, false);
    }
}

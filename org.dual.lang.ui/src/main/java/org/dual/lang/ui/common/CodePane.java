package org.dual.lang.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.MarkedText;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.Style;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.themes.ColorUtil;

/** A titled piece of coloured code in a view. */
public final class CodePane {
    private static final int NARROWEST = 24;

    private final Label title;
    private final StyledText body;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    private List<Highlight> colours = List.of();

    public CodePane(Composite parent, String name) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(2, 2).spacing(0, 2).applyTo(pane);
        title = new Label(pane, SWT.NONE);
        title.setText(name);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        body = new StyledText(pane, SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        body.setAlwaysShowScrollBars(false);
        body.setMargins(4, 2, 4, 2);
        body.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    }

    public void rename(String name) {
        title.setText(LegacyActionTools.escapeMnemonics(name));
    }

    public StyledText widget() {
        return body;
    }

    /** How many letters fit on a line. */
    public int columns() {
        GC measure = new GC(body);
        int columns =
                (int) (body.getClientArea().width / measure.getFontMetrics().getAverageCharacterWidth());
        measure.dispose();
        return Math.max(NARROWEST, columns - 3);
    }

    /** Shows a whole text, and stays scrolled as far as it was. */
    public void show(String whole, List<Highlight> highlights) {
        int top = body.getTopIndex();
        colours = highlights;
        body.setText(whole);
        mark(Optional.empty());
        body.setTopIndex(top);
    }

    /** Tints one stretch of what {@link #show} has shown, or none, and scrolls to it. */
    public void mark(Optional<Extent> marked) {
        TextPresentation look = new TextPresentation(colours.size() + 1);
        colours.forEach(each -> look.addStyleRange(Palette.range(each.start(), each.end(), each.style())));
        marked.ifPresent(extent -> {
            Color tint = new Color(ColorUtil.blend(
                    Palette.colour(Style.PRODUCER).getRGB(),
                    body.getBackground().getRGB(),
                    16));
            look.mergeStyleRange(new StyleRange(extent.start(), extent.length(), null, tint));
            reveal(body.getLineAtOffset(extent.start()), body.getLineAtOffset(extent.end()));
        });
        TextPresentation.applyTextPresentation(look, body);
    }

    private void reveal(int first, int last) {
        int room = body.getClientArea().height / body.getLineHeight();
        if (first < body.getTopIndex() || last >= body.getTopIndex() + room) {
            body.setTopIndex(first - Math.max(0, (room - (last - first + 1)) / 2));
        }
    }

    public CodePane plain(String piece) {
        text.append(piece);
        return this;
    }

    public CodePane styled(String piece, Style style) {
        styles.add(Palette.range(text.length(), text.length() + piece.length(), style));
        return plain(piece);
    }

    public CodePane code(Doc phrase) {
        for (MarkedText.Line line : phrase.layOut(columns()).lines()) {
            plain(" ".repeat(line.indent()));
            line.tokens().forEach(token -> styled(token.text(), Style.of(token.role())));
            plain("\n");
        }
        return this;
    }

    /** Shows what was added since the last time, in place of the old text. */
    public void flush() {
        body.setText(text.toString());
        body.setStyleRanges(styles.toArray(StyleRange[]::new));
        text.setLength(0);
        styles.clear();
    }

    /** Shows it scrolled to the end, where the newest is. */
    public void flushToEnd() {
        flush();
        body.setTopIndex(body.getLineCount());
    }
}

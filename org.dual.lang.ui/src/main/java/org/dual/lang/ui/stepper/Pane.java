package org.dual.lang.ui.stepper;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.MarkedText;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.ide.text.Style;
import org.dual.lang.ui.common.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A titled piece of coloured code in the stepper view. */
final class Pane {
    private static final int NARROWEST = 24;

    private final Label title;
    private final StyledText body;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    Pane(Composite parent, String name) {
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

    void rename(String name) {
        title.setText(name);
    }

    Pane plain(String piece) {
        text.append(piece);
        return this;
    }

    Pane styled(String piece, Style style) {
        styles.add(Palette.range(text.length(), text.length() + piece.length(), style));
        return plain(piece);
    }

    Pane code(Doc phrase) {
        GC measure = new GC(body);
        int columns =
                (int) (body.getClientArea().width / measure.getFontMetrics().getAverageCharacterWidth());
        measure.dispose();
        for (MarkedText.Line line :
                phrase.layOut(Math.max(NARROWEST, columns - 3)).lines()) {
            plain(" ".repeat(line.indent()));
            line.tokens().forEach(token -> styled(token.text(), styleOf(token.role())));
            plain("\n");
        }
        return this;
    }

    /** Shows what was added since the last time, in place of the old text. */
    void flush() {
        body.setText(text.toString());
        body.setStyleRanges(styles.toArray(StyleRange[]::new));
        text.setLength(0);
        styles.clear();
    }

    /** Shows it scrolled to the end, where the newest is. */
    void flushToEnd() {
        flush();
        body.setTopIndex(body.getLineCount());
    }

    private static Style styleOf(Token.Role role) {
        return switch (role) {
            case VARIABLE -> Style.PRODUCER;
            case COVARIABLE -> Style.CONSUMER;
            case CONSTANT -> Style.TYPE;
            case DEFINITION -> Style.DEFINITION;
            case LITERAL -> Style.NUMBER;
            case KEYWORD -> Style.KEYWORD;
            case DISCIPLINE, SUBSCRIPT -> Style.DISCIPLINE;
            default -> Style.OPERATOR;
        };
    }
}

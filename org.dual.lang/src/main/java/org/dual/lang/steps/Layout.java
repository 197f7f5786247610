package org.dual.lang.steps;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;

/** Breaks a {@link Phrase} into lines. */
final class Layout {
    private final int pageWidth;
    private final List<Phrase.Line> lines = new ArrayList<>();
    private int column;

    private Layout(int pageWidth) {
        this.pageWidth = pageWidth;
    }

    static List<Phrase.Line> of(Phrase phrase, int pageWidth) {
        Layout layout = new Layout(pageWidth);
        layout.newLine(0);
        layout.add(phrase, 0, false);
        return layout.lines;
    }

    private void add(Phrase phrase, int indent, boolean broken) {
        if (phrase instanceof Phrase.Token token) {
            Lists.last(lines).tokens().add(token);
            column += token.width();
        } else if (phrase instanceof Phrase.Group group) {
            boolean tooWide = group.width() > pageWidth - column;
            int base = group.indent() == 0 ? indent : Lists.last(lines).indent();
            for (Phrase part : group.parts()) {
                add(part, base + group.indent(), tooWide);
            }
        } else if (broken) {
            newLine(Math.min(indent, pageWidth / 2));
        } else {
            add(Gaps.SPACE, indent, false);
        }
    }

    private void newLine(int indent) {
        lines.add(new Phrase.Line(indent, new ArrayList<>()));
        column = indent;
    }
}

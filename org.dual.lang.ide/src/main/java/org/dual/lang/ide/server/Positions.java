package org.dual.lang.ide.server;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Source;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets and the protocol's positions, whose columns are UTF-16 units too. */
final class Positions {
    private final Source source;

    Positions(String text) {
        this.source = new Source("", text);
    }

    /** A position past the end of its line or of the text means that end. */
    int offset(Position position) {
        if (position.getLine() >= source.lineCount()) {
            return source.text().length();
        }
        int line = Math.max(0, position.getLine()) + 1;
        int start = source.lineStart(line);
        return start + Math.max(0, Math.min(position.getCharacter(), source.lineEnd(line) - start));
    }

    Extent extent(Range range) {
        int start = offset(range.getStart());
        return new Extent(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        int line = source.line(offset);
        return new Position(line - 1, offset - source.lineStart(line));
    }

    Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    Range range(Extent extent) {
        return range(extent.start(), extent.end());
    }

    /** The non-empty parts of a stretch on each of its lines. */
    List<Range> byLine(int start, int end) {
        List<Range> parts = new ArrayList<>();
        for (int line = source.line(start); line <= source.line(end); line++) {
            int from = Math.max(start, source.lineStart(line));
            int to = Math.min(end, source.lineEnd(line));
            if (from < to) {
                parts.add(range(from, to));
            }
        }
        return parts;
    }

    TextEdit edit(TextChange change) {
        return new TextEdit(range(change.start(), change.end()), change.text());
    }

    List<TextEdit> edits(List<TextChange> changes) {
        return Lists.map(changes, this::edit);
    }
}
